// A file that is named by itself may import from its own folder and below. Only what its imports lead to is listed.
import { existsSync, readdirSync, type Dirent } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { finderOf } from '../../shared/project/resolve.ts';
import { seemsToDeclare, type Wanted } from '../source/choose-file.ts';
import { isIgnored, pathOf, textOf, type ListedFile } from '../source/listed-file.ts';
import { importedBy, reach } from '../source/reach.ts';
import { readEntry, readSourceFile } from './list-folder.ts';
import { readReached, type HandedIn } from './read-program.ts';

/** Under the `src` of a clone or a package, the project is all of that. */
function topOf(path: string): string {
  for (let folder = dirname(path); folder !== dirname(folder); folder = dirname(folder)) {
    const isSources =
      basename(folder) === 'src' &&
      ['.git', 'package.json'].some((name) => existsSync(join(folder, '..', name)));
    if (isSources) return dirname(folder);
    if (existsSync(join(folder, '.git'))) break;
  }
  return dirname(path);
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !isIgnored(name));
  } catch {
    return [];
  }
}

/** Finds a file under `top`, in any case of letters, and through no link. */
function lookUpIn(top: string): (path: string) => ListedFile | undefined {
  const listings = new Map<string, (name: string) => Dirent | undefined>();
  function entryIn(folder: string, name: string): Dirent | undefined {
    if (!listings.has(folder)) {
      const entries = new Map(entriesOf(folder).map((entry) => [entry.name, entry]));
      const find = finderOf([...entries.keys()]);
      listings.set(folder, (wanted) => entries.get(find([wanted]) ?? ''));
    }
    return listings.get(folder)!(name);
  }
  return (path) => {
    const parts: string[] = [];
    const names = path.split('/');
    for (const name of names) {
      const entry = entryIn(join(top, ...parts), name);
      if (!entry || entry.isDirectory() === (parts.length === names.length - 1)) return undefined;
      parts.push(entry.name);
      if (!entry.isDirectory()) return { parts, read: () => readEntry(entry, join(top, ...parts)) };
    }
    return undefined;
  };
}

/** `allNamed` are the absolute paths that are graded beside it. An answer among those is not this one's to import. */
export function readNamedFile(path: string, wanted: Wanted, allNamed: Set<string>): HandedIn {
  const top = topOf(resolve(path));
  // It may be a pipe, which can be read only once.
  const content = readSourceFile(path);
  const entry = { parts: resolve(path).slice(top.length).split(sep).filter(Boolean), read: () => content };
  const files = new Map<string, ListedFile>([[pathOf(entry), entry]]);
  const lookUp = lookUpIn(top);

  function find(candidates: string[]): string | undefined {
    const file = candidates.map(lookUp).find(Boolean);
    if (!file) return undefined;
    if (files.has(pathOf(file))) return pathOf(file);
    if (allNamed.has(join(top, ...file.parts)) && seemsToDeclare(file, wanted)) return undefined;
    files.set(pathOf(file), file);
    return pathOf(file);
  }
  const reached = reach(pathOf(entry), (from) => importedBy(from, textOf(files.get(from)!), find));
  return readReached(reached.map((each) => files.get(each)!));
}
