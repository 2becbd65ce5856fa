import { createHash } from 'node:crypto';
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

const RESULTS_KEPT = 100;

/** For work on inputs alone. A class fails on the same few, so a version keeps the results that were used last. */
export function sharedByClass<Args extends unknown[], T>(
  work: (author: Lane, version: ExerciseVersion, ...args: Args) => Promise<T>,
): typeof work {
  const byVersion = new WeakMap<ExerciseVersion, Map<string, Promise<T>>>();
  return (author, version, ...args) => {
    const results = byVersion.get(version) ?? new Map<string, Promise<T>>();
    byVersion.set(version, results);
    const key = createHash('sha256').update(JSON.stringify(args)).digest('base64');
    const result = results.get(key) ?? work(author, version, ...args);
    results.delete(key);
    results.set(key, result);
    result.catch(() => results.delete(key));
    if (results.size > RESULTS_KEPT) results.delete(results.keys().next().value!);
    return result;
  };
}
