import { existsSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

function chosenFolder(): string | undefined {
  const { TREEGRADE_CACHE: chosen, XDG_CACHE_HOME: caches } = process.env;
  if (chosen) return chosen === 'off' ? undefined : resolve(chosen);
  try {
    const folder = join(caches && isAbsolute(caches) ? caches : join(homedir(), '.cache'), 'treegrade');
    // With an empty HOME it would be in the working folder, which may be a student's.
    return isAbsolute(folder) ? folder : undefined;
  } catch {
    // A container's user may have no home.
    return undefined;
  }
}

/** Follows links, in as much of the path as exists. */
function realPath(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** Where the cache is; undefined if there is to be none. It is never among the files that are being graded. */
export function cacheFolder(gradedPaths: string[], notify: (notice: string) => void): string | undefined {
  const folder = chosenFolder();
  if (folder === undefined) return undefined;
  const real = realPath(folder);
  const holder = gradedPaths.find((path) => isWithin(path, folder) || isWithin(realPath(path), real));
  if (holder === undefined) return folder;
  notify(
    `The cache ${folder} is not used, since it is inside ${holder}. Set TREEGRADE_CACHE to another folder.`,
  );
  return undefined;
}
