import { isUtf8 } from 'node:buffer';
import {
  closeSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  statSync,
  type Dirent,
  type PathLike,
} from 'node:fs';
import { sep } from 'node:path';
import { InputError } from '../../shared/input-error.ts';
import { limits } from '../../shared/limits.ts';
import {
  describeGuessedNames,
  folderMark,
  isEnclosure,
  zipLimits,
  isIgnored,
  oversized,
  pastAnyLimit,
  symbolicLink,
  type Content,
  type ListedFile,
} from '../source/listed-file.ts';

const scratch = Buffer.allocUnsafe(limits.projectBytes + 1);

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? String(error);
}

/** Reads no further than the limit, so a huge file or an endless pipe costs nothing. */
export function readSourceFile(path: PathLike): Content {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    let length = 0;
    while (length < scratch.length) {
      const count = readSync(descriptor, scratch, length, scratch.length - length, null);
      if (count === 0) return { source: new Uint8Array(scratch.subarray(0, length)) };
      length += count;
    }
    return pastAnyLimit;
  } catch (error) {
    return { unreadable: `The file could not be read (${codeOf(error)}).` };
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export function readEntry(entry: Dirent<string | Buffer>, path: PathLike): Content {
  if (entry.isSymbolicLink()) return symbolicLink;
  return entry.isFile() ? readSourceFile(path) : { unreadable: 'It is not a regular file.' };
}

function listEntry(entry: Dirent<Buffer>, path: Buffer, parts: string[]): ListedFile {
  const file = { parts, read: () => readEntry(entry, path) };
  if (!entry.isFile() || !isEnclosure(file)) return file;
  const { size } = statSync(path);
  const most = zipLimits.unpackedBytes;
  return { parts, size, read: () => (size > most ? oversized(most) : { source: readFileSync(path) }) };
}

/** Every file under a folder. Paths are handled as bytes, since an unpacked zip can leave names that aren't UTF-8. */
export function listFolder(root: string, notify: (notice: string) => void): ListedFile[] {
  const files: ListedFile[] = [];
  const guessed: string[] = [];

  function walk(folder: Buffer, parents: string[]): void {
    for (const entry of readdirSync(folder, { withFileTypes: true, encoding: 'buffer' })) {
      const name = entry.name.toString(isUtf8(entry.name) ? 'utf8' : 'latin1');
      if (name === '.git') files.push(folderMark(parents, '.git'));
      if (isIgnored(name)) continue;
      if (!isUtf8(entry.name)) guessed.push(name);
      const path = Buffer.concat([folder, Buffer.from(sep), entry.name]);
      const parts = [...parents, name];
      if (!entry.isDirectory()) {
        files.push(listEntry(entry, path, parts));
        continue;
      }
      files.push(folderMark(parts, '.'));
      try {
        walk(path, parts);
      } catch (error) {
        notify(`The folder ${path.toString()} could not be read (${codeOf(error)}).`);
      }
    }
  }

  try {
    walk(Buffer.from(root), []);
  } catch (error) {
    throw new InputError(`The folder ${root} could not be read (${codeOf(error)}).`);
  }
  if (guessed.length > 0) notify(describeGuessedNames(guessed, 'Latin-1'));
  return files;
}
