import { statSync, type Stats } from 'node:fs';
import { basename, resolve } from 'node:path';
import { InputError } from '../../shared/input-error.ts';
import { parseCanvasName, parseMoodleName } from './download-names.ts';
import type { Folder } from './folder-tree.ts';
import { listFolder, readSourceFile } from './list-folder.ts';
import { isEnclosure, zipLimits } from '../source/listed-file.ts';
import type { Submission } from './student-work.ts';

/** A path to a file, a folder or a zip; or a source in memory, with the name to report it under. */
export type GradeInput = string | { file: string; source: string | Uint8Array };

function statOf(path: string): Stats {
  try {
    return statSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const isMissing = code === 'ENOENT' || code === 'ENOTDIR';
    throw new InputError(
      isMissing ? `There is no such file or folder: ${path}` : `Cannot read ${path} (${code}).`,
    );
  }
}

export async function openInput(
  input: GradeInput,
  notify: (notice: string) => void,
): Promise<Submission | Folder> {
  if (typeof input !== 'string')
    return { file: input.file, student: null, read: () => ({ source: input.source }) };
  const name = basename(resolve(input));
  const isFolder = statOf(input).isDirectory();
  if (isFolder || /\.zip$/i.test(name)) {
    const allowance = { ...zipLimits };
    const files = isFolder
      ? listFolder(input, notify)
      : await (await import('./list-zip.ts')).listZip(input, notify, allowance);
    if (files.some(isEnclosure))
      await (await import('./open-enclosed.ts')).openEnclosed(files, allowance, notify);
    return { path: input, name: isFolder ? name : name.slice(0, -'.zip'.length), files };
  }
  const author = (parseMoodleName(name) ?? parseCanvasName(name))?.author;
  return { file: input, student: null, ...author, read: () => readSourceFile(input) };
}
