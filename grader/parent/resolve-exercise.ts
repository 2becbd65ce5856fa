import { existsSync } from 'node:fs';
import type { ExerciseVersion } from '../shared/exercise-version.ts';
import { isBundled, readBundledVersion } from './exercise/bundled.ts';
import { cacheFolder } from './exercise/cache-folder.ts';
import { cacheOf, ExerciseCache } from './exercise/cache.ts';
import { isExerciseFolder, readExerciseFolder } from './exercise/folder.ts';
import type { Grader } from './grader.ts';

/** An exercise folder of that name comes before a bundled exercise. */
function meansFolder(name: string): boolean {
  return isExerciseFolder(name) || /[\\/.]/.test(name) || (existsSync(name) && !isBundled(name));
}

export async function resolveExercise(
  grader: Grader,
  slugOrFolder: string,
  gradedPaths: string[] = [],
  notify: (notice: string) => void = () => {},
): Promise<ExerciseVersion> {
  if (!meansFolder(slugOrFolder)) return readBundledVersion(slugOrFolder);
  const source = readExerciseFolder(slugOrFolder);
  const folder = cacheFolder(gradedPaths, notify);
  if (folder === undefined) return grader.build(source);
  const cache = new ExerciseCache(folder, source);
  const version = await cache.remember('version', () => grader.build(source));
  cacheOf.set(version, cache);
  return version;
}
