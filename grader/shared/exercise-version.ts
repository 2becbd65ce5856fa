import type { SourceRule } from './source-rules.ts';
import type { Json, Parameter, Portable, TypeSpec } from './values/type-spec.ts';

/** An exercise folder in memory: text by path, with forward slashes. */
export interface ExerciseSource {
  slug: string;
  files: Record<string, string>;
}

export type Difficulty = 'easy' | 'medium' | 'hard';

export interface ExerciseSummary {
  slug: string;
  title: string;
  topic: string;
  difficulty: Difficulty;
  /** Its place in a course of study; lower comes first, across topics too. */
  order: number;
  /** The starter is a whole program with a bug to find. */
  fixTheBug: boolean;
}

export interface Operation {
  kind: 'method' | 'property' | 'iterate' | 'iterate-twice';
  parameters: Parameter[];
  returns: TypeSpec;
  /** The classes of the exceptions that are answers. */
  throws?: string[];
}

/** The author's function that a case calls in place of the student's. */
export interface Driver extends Portable {
  /** The student's names that it may use. */
  exports: string[];
  shows: Parameter[];
}

export interface Callable extends Omit<Operation, 'kind'> {
  name: string;
  driver?: Driver;
}

export type Signature =
  | ({
      kind: 'function';
      /** Where there are several: all of them, this one first. An input then ends with the name of the one that it calls. */
      functions?: (Callable & Pick<Rules, 'demands' | 'hasChecker'>)[];
    } & Callable)
  | {
      kind: 'class';
      name: string;
      operations: Record<string, Operation>;
      /** Fields of the instance that are looked at after the last operation. */
      state: Parameter[];
      /** They are looked at after each earlier one too. */
      hasInvariant?: true;
    };

export type Demand = 'input-unchanged' | 'keeps-input' | 'in-place' | 'keeps-nodes' | 'no-shared-node';

export interface Rules {
  demands: Demand[];
  banned: string[];
  hasChecker: boolean;
  hints: boolean;
  /** Absent unless the author said. */
  libraries?: boolean;
  /** Absent when there are none. */
  source?: SourceRule[];
}

/** A test of a Jest spec. */
export interface SpecTest {
  name: string;
  /** At each level of `describe`, how many tests and blocks were declared before it. */
  path: number[];
  code?: string;
  referenceSteps: number;
  /** Earlier tests that it counts on, which run first. */
  after?: { path: number[]; steps: number }[];
}

export interface TestCase {
  input: Json[];
  /** The snapshot of the input, which is all that a student's isolate is given. */
  packed: string;
  /** The snapshot of the reference's answer. */
  expected: string;
  steps: number;
  /** Each item that built-ins go through beyond this many costs a step. Absent where they cost nothing. */
  freeItems?: number;
  /** Nodes that may be read; for a lazy answer, by the time of its first value, its second, and so on. */
  visits?: number[];
  /** With this, `input` holds only the test's number, and there are no snapshots. */
  test?: SpecTest;
}

export interface TestGroup {
  name: string;
  hidden: boolean;
  points: number;
  /** Absent when the points are all or nothing. */
  credit?: 'by-case';
  cases: TestCase[];
}

/** Everything needed to grade. It is stored as JSON, so a change to what a stored one means needs a new `format`. */
export interface ExerciseVersion extends ExerciseSource, ExerciseSummary {
  format: 1;
  /** The SHA-256 of all the rest, in hex. */
  hash: string;
  /** Absent where the author did not say: then only a bundled exercise shows its reference. */
  showReference?: boolean;
  signature: Signature;
  rules: Rules;
  /** Set when a group asks for traits. Then running out of time or memory in one group spares the others. */
  cutByTraits?: true;
  /**
   * Set when a Jest spec grades it. The signature then only names the first of the spec's `imports`, by which a
   * student's file is found. `skipped` are the lines of the tests that are left out.
   */
  spec?: { imports: string[]; skipped: number[]; cpuMilliseconds: number };
  /** Visible groups come first. */
  groups: TestGroup[];
}
