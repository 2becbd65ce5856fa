import type { ExerciseVersion } from '../../shared/exercise-version.ts';
import type { Problem } from '../exercise/problem.ts';

/** A small change to the reference that still got full marks. */
export interface Survivor {
  line: number;
  /** Such as "`<` to `<=`". */
  change: string;
  /** Lines that start with `-` or `+`. */
  diff: string;
  /** Why the author holds it equivalent; null when unexplained, which fails the check. */
  reason: string | null;
}

export interface CheckReport {
  slug: string;
  passed: boolean;
  /** Unexplained survivors are among them. */
  problems: Problem[];
  /** Null when the check stopped before mutation testing. */
  mutation: { total: number; caught: number; survivors: Survivor[] } | null;
  /** Null when the exercise could not be built. */
  version: ExerciseVersion | null;
}

export interface CheckProgress {
  stage: 'building' | 'answers' | 'mutants';
  done: number;
  total: number;
}
