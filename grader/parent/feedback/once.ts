import type { ExerciseVersion } from '../../shared/exercise-version.ts';
import type { Lane } from '../execution/pool.ts';
import { readPrepared } from '../exercise/bundled.ts';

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

/** The same for work whose result is plain JSON, which the build does ahead for the bundled exercises. */
export function prepared<T>(name: string, work: Work<T>): Work<T> & { preparedName: string } {
  const once = oncePerVersion(async (author, version) => {
    const saved = readPrepared(version, name);
    return saved === undefined ? work(author, version) : (saved as T);
  });
  return Object.assign(once, { preparedName: name });
}
