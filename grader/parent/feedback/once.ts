import type { ExerciseVersion } from '../../shared/exercise-version.ts';
import type { Lane } from '../execution/pool.ts';
import { readPrepared } from '../exercise/bundled.ts';
import { cacheOf } from '../exercise/cache.ts';

type Work<T> = (author: Lane, version: ExerciseVersion) => Promise<T>;

/** Does the work once for each version in memory, and again only if it failed. */
export function oncePerVersion<T>(work: Work<T>): Work<T> {
  const results = new WeakMap<ExerciseVersion, Promise<T>>();
  return (author, version) => {
    let result = results.get(version);
    if (!result) {
      results.set(version, (result = work(author, version)));
      result.catch(() => results.delete(version));
    }
    return result;
  };
}

/** The same for work whose result is plain JSON, which is done ahead for a bundled exercise and cached for a folder. */
export function prepared<T>(name: string, work: Work<T>): Work<T> & { preparedName: string } {
  const once = oncePerVersion(async (author, version) => {
    const saved = readPrepared(version, name);
    if (saved !== undefined) return saved as T;
    return cacheOf.get(version)?.remember(name, () => work(author, version)) ?? work(author, version);
  });
  return Object.assign(once, { preparedName: name });
}
