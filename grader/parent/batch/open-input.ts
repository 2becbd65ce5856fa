import { statSync, type Stats } from 'node:fs';
import { basename, resolve } from 'node:path';
import { InputError } from '../../shared/input-error.ts';
import { parseCanvasName, parseMoodleName } from './download-names.ts';
import type { Folder } from './folder-tree.ts';
import { listFolder, readSourceFile } from './list-folder.ts';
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
  if (statOf(input).isDirectory()) return { path: input, name, files: listFolder(input, notify) };
  if (/\.zip$/i.test(name)) {
    const { listZip } = await import('./list-zip.ts');
    return { path: input, name: name.slice(0, -'.zip'.length), files: await listZip(input) };
  }
  const author = (parseMoodleName(name) ?? parseCanvasName(name))?.author;
  return { file: input, student: null, ...author, read: () => readSourceFile(input) };
}
