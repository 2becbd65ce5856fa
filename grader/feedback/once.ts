import type { ExerciseVersion } from '../exercise/version.ts';
import type { Lane } from '../sandbox/pool.ts';

/** Does the work once for each version in memory, and again only if it failed. */
export function oncePerVersion<T>(work: (author: Lane, version: ExerciseVersion) => Promise<T>): typeof work {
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
