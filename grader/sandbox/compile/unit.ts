import type { Program } from 'oxc-parser';

/** One file of a source. Its offsets are those of all the files' JavaScript in a row. */
export interface Unit {
  index: number;
  /** Empty for a single source. */
  path: string;
  /** As it was written. */
  source: string;
  /** It spans just this file, less any hashbang. */
  program: Program;
  /** Its top-level names. */
  declares: Set<string>;
  /** The project's files that it names, by the path as written. */
  targets: Map<string, Unit>;
  /** Whether it has a class of that name without an import. */
  isProvided: (name: string) => boolean;
}
