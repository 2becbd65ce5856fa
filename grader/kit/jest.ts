import type { Difficulty } from '../shared/exercise-version.ts';
import type { Exercise } from './definition.ts';

export interface SpecGroup {
  /** Students see it, even when the group is hidden. */
  name: string;
  /** Titles of tests or of `describe` blocks. Where one is not enough, join several: `'when full › peek'`. */
  tests: string | string[];
  /** Default: one for each test. */
  points?: number;
  /** Default: `'by-case'`, with which each test passed earns its share of the points. */
  credit?: 'all-or-nothing' | 'by-case';
  /** Default: true. */
  hidden?: boolean;
  /** Calls and loop turns for each test. Default: 5,000,000, and 100 for each that the reference takes. */
  steps?: number;
}

export interface JestExercise {
  title: string;
  topic: string;
  difficulty: Difficulty;
  /** Its place in the list of exercises; lower comes first. Default: 1000. */
  order?: number;
  /** A test that is in no group is visible, and is worth one point. */
  groups?: SpecGroup[];
  /** The starter is a whole program with a bug to find. Default: false. */
  fixTheBug?: boolean;
  /** Give hints and a diagnosis. Default: true. */
  hints?: boolean;
  /** Allow `_`, `Queue` and LeetCode's other libraries. Default: unless the spec imports a name with a capital, as a class has. */
  libraries?: boolean;
}

/** An exercise that is graded by the Jest tests in `spec.ts`. */
export function jestExercise(definition: JestExercise): Exercise {
  return { ...definition, kind: 'spec' };
}
