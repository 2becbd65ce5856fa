import type { Picture } from './drawing/picture.ts';
import type { Json } from './values/type-spec.ts';

export const verdicts = [
  'accepted',
  'wrong-answer',
  'runtime-error',
  'compile-error',
  'missing-function',
  'rule-broken',
  'step-limit',
  'depth-limit',
  'memory-limit',
  'time-limit',
  'unreadable',
  'grader-error',
] as const;

export type Verdict = (typeof verdicts)[number];

/** A place in the student's own TypeScript, counted from 1. */
export interface Location {
  /** In a project: the file that the line is in. */
  file?: string;
  line: number;
  column: number;
}

/** A value made ready to show. Values without a structure have no picture. */
export interface Figure {
  /** A parameter's name; empty for an answer. */
  name: string;
  /** As it would be typed, cut when long. */
  text: string;
  picture?: Picture;
}

/** One call of a function, or one sequence of operations on a class. */
export interface Call {
  /** The argument list; for a class, operations such as `["insert", "cat"]`. */
  input: Json[];
  /** As code: `closestValue([1, 2], 2)`; for a class, an operation a line. */
  call: string;
}

export interface CaseReport extends Call {
  verdict: Verdict;
  /** Empty when accepted. */
  message: string;
  location?: Location;
  expected: Json;
  /** Null when there was no answer; text such as `"undefined"` when the answer has no JSON form. */
  actual: Json;
  /** How to show each result that is not of its type, by the index of its operation; for a function, 0. */
  looseTexts?: Record<number, string>;
  /** A class's operations all gave the right results, so the figures show its fields at the end. */
  showsState?: true;
  /** They show the fields after the operation of this index instead, where an invariant was first broken. */
  afterOperation?: number;
  /** A checker judged the answer, so the expected figure is only one that it accepts. */
  isOneOfMany?: true;
  /** A test of a Jest spec. `call` is its name, and the message says what was expected, in place of the figures. */
  test?: { code: string | null };
  figures: {
    input: Figure[];
    expected: Figure;
    actual?: Figure;
    /** The source of each callback that the input names. */
    callbacks?: Figure[];
    /** What a driver showed, and the calls of watched callbacks. */
    onTheWay?: { expected: Figure[]; actual: Figure[] };
  };
}

export interface GroupResult {
  name: string;
  hidden: boolean;
  verdict: Verdict;
  score: number;
  maxScore: number;
  /** The first failing case. Students never get it for a hidden group. */
  failure?: CaseReport;
}

export interface Counterexample extends CaseReport {
  /** Present when the input fails only after these calls, because state leaks from them. */
  earlierCalls?: Call[];
  /** What the code printed on this input. Absent from results that an earlier release stored. */
  output?: string;
}

export interface Growth {
  sizes: number[];
  /** Counted steps at each size. The student's may stop short, where a limit was reached. */
  steps: number[];
  referenceSteps: number[];
  /** Such as "grows like n²; the reference grows like n". */
  label: string;
}

/** What was established about the bug that the counterexample shows, with no list of mistakes. */
export interface Diagnosis {
  /** A sentence that says on which inputs the code fails. */
  trait: string | null;
  file?: string;
  line: number | null;
  /** The whole diagnosis as plain text, with code between backticks. It starts with `trait`. */
  text: string;
  /** A few words that quote no code, by which a class's failures are grouped. */
  summary: string;
}

/** The lines of the source that a small edit mends, in order. */
export type Repair = {
  file?: string;
  line: number;
  /** Empty where `after` is put in ahead of this line. */
  before: string;
  /** Empty where the line is dropped. */
  after: string;
}[];

/** Advice, made from practice inputs alone. It changes no grade. */
export interface Feedback {
  mistake: { id: string; hint: string } | null;
  diagnosis: Diagnosis | null;
  /** For staff only. */
  repair: Repair | null;
  counterexample: Counterexample | null;
  growth: Growth | null;
}

export const NO_FEEDBACK: Feedback = {
  mistake: null,
  diagnosis: null,
  repair: null,
  counterexample: null,
  growth: null,
};

/** Holds hidden details until it has been through `studentView`. */
export interface GradeResult extends Feedback {
  exercise: string;
  version: string;
  verdict: Verdict;
  /** Null for `grader-error`, which is no grade. */
  score: number | null;
  maxScore: number;
  /** Never holds anything from a hidden case. */
  message: string;
  location?: Location;
  groups: GroupResult[];
  /** What the code printed before it saw any hidden input. */
  output: string;
  /** With a `grader-error` that the answer to a hidden case caused in the checker: the result of the examples alone. */
  onExamples?: GradeResult;
  /** The only part that may differ between runs. */
  timing: { milliseconds?: number };
}

/** The outcome of Run: the examples or a typed input, and nothing hidden. */
export interface RunResult {
  verdict: Verdict;
  message: string;
  location?: Location;
  cases: CaseReport[];
  output: string;
}
