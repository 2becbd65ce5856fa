import { statSync, type Stats } from 'node:fs';
import { basename, resolve } from 'node:path';
import { InputError } from '../../shared/input-error.ts';
import { parseCanvasName, parseMoodleName } from './download-names.ts';
import type { Folder } from './folder-tree.ts';
import { listFolder } from './list-folder.ts';
import { isEnclosure, zipLimits } from '../source/listed-file.ts';
import { projectOf } from '../source/open-source.ts';
import type { Submission } from './student-work.ts';

/** A path to a file, a folder or a zip; or a source or a project in memory, with the name to report it under. */
export type GradeInput =
  | string
  | { file: string; source: string | Uint8Array }
  | { file: string; files: Record<string, string | Uint8Array> };

/** A file on disk, whose imports can be followed once the exercise is known. */
export type NamedFile = Omit<Submission, 'read'>;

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

/** A zip in memory. */
export interface Upload {
  name: string;
  bytes: Uint8Array;
}

/** Whatever is not a folder is read as a zip. */
export async function openFolder(input: string | Upload, notify: (notice: string) => void): Promise<Folder> {
  const { name: path, bytes } = typeof input === 'string' ? { name: input, bytes: undefined } : input;
  const name = basename(resolve(path));
  const isFolder = !bytes && statOf(path).isDirectory();
  const allowance = { ...zipLimits };
  const files = isFolder
    ? listFolder(path, notify)
    : await (await import('./list-zip.ts')).listZip(path, notify, allowance, bytes);
  if (files.some(isEnclosure))
    await (await import('./open-enclosed.ts')).openEnclosed(files, allowance, notify);
  return { path, name: isFolder ? name : name.replace(/\.zip$/i, ''), files };
}

export async function openInput(
  input: GradeInput,
  notify: (notice: string) => void,
): Promise<Submission | NamedFile | Folder> {
  if (typeof input !== 'string') {
    const source = 'files' in input ? projectOf(input.files) : input.source;
    return { file: input.file, student: null, read: () => ({ source }) };
  }
  const name = basename(resolve(input));
  if (statOf(input).isDirectory() || /\.zip$/i.test(name)) return openFolder(input, notify);
  const author = (parseMoodleName(name) ?? parseCanvasName(name))?.author;
  return { file: input, student: null, ...author };
}
