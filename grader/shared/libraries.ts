/** The packages that LeetCode preloads, each with the globals that it gives there. `_` is the package itself. */
export const libraries = {
  lodash: ['_'],
  '@datastructures-js/queue': ['Queue'],
  '@datastructures-js/deque': ['Deque'],
  '@datastructures-js/priority-queue': ['PriorityQueue', 'MinPriorityQueue', 'MaxPriorityQueue'],
} as const;

export type Library = keyof typeof libraries;

export function isLibrary(path: string | undefined): path is Library {
  return path !== undefined && Object.hasOwn(libraries, path);
}

/** Its metered script, beside the runtimes. */
export function scriptOf(library: Library): string {
  return `libraries/${library.replace(/.*\//, '')}.js`;
}
