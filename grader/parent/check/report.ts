import type { ExerciseVersion } from '../../shared/exercise-version.ts';
import type { Problem } from '../exercise/problem.ts';

/** A small change to the reference that still got full marks. */
export interface Survivor {
  /** Absent when the reference is solution.ts alone. */
  file?: string;
  line: number;
  /** Such as "`<` to `<=`". */
  change: string;
  /** Lines that start with `-` or `+`. */
  diff: string;
  /** Why the author holds it equivalent; null when unexplained, which fails the check of any but a Jest spec. */
  reason: string | null;
}

/** What wrong code earns. A score is null when the code gets no grade. */
export interface Scores {
  maxScore: number;
  /** By id. */
  mistakes: { name: string; score: number | null }[];
  /** Named by what they do, such as "returns 0". */
  stubs: { name: string; score: number | null }[];
  /** For code that is wrong on just the inputs with one special trait, and the groups that hold those. */
  traits: { name: string; score: number; groups: string[] }[];
}

export interface CheckReport {
  slug: string;
  passed: boolean;
  /** Unexplained survivors are among them. */
  problems: Problem[];
  /** Where the groups do not tell a slip from a stub. They never fail the check. */
  warnings: Problem[];
  /** Null when the exercise could not be built, or its own code threw. */
  scores: Scores | null;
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
