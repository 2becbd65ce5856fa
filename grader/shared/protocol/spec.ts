import type { Stop } from './stop.ts';

/** What a spec has without an import, and what it may import from `@jest/globals`. */
export const jestGlobals = [
  'describe',
  'xdescribe',
  'fdescribe',
  'it',
  'xit',
  'fit',
  'test',
  'xtest',
  'beforeAll',
  'beforeEach',
  'afterEach',
  'afterAll',
  'expect',
  'jest',
] as const;

/** The members of `jest` that work here. */
export const jestMembers = [
  'fn',
  'spyOn',
  'replaceProperty',
  'mocked',
  'isMockFunction',
  'clearAllMocks',
  'resetAllMocks',
  'restoreAllMocks',
  'setTimeout',
] as const;

export const SPEC_FILE = 'spec.ts';

/** What the spec's frames are called in a stack trace. */
export const SPEC_SCRIPT = 'spec.js';

export const MAX_TESTS = 500;

/** Where a test is: at each level of `describe`, how many tests and blocks were declared before. */
export type TestPath = number[];

/** A value that the spec takes from a file beside it. The submission is to give it, from any of its files. */
export interface SpecImport {
  /** For a default import, the name that the spec gives it. */
  name: string;
  isDefault: boolean;
  path: string;
  line: number;
}

/** What can be told of a spec without running it. */
export interface SpecOutline {
  imports: SpecImport[];
  unsupported: { line: number; message: string }[];
  /** Each call that is handed a function, with that function's text. */
  callbacks: { firstLine: number; lastLine: number; code: string }[];
  /** Built-ins that it spies on, such as `Math.random`. */
  spied: string[];
}

export interface SpecPlan {
  spied: string[];
  imports: SpecImport[];
  watch?: Watch;
  allowsLibraries: boolean;
}

/** What the source is compiled for, other than a grade. */
export type Watch = 'replay' | 'probe' | 'edits';

export interface TestOrder {
  /** They run in one instance of the spec, and the last is judged. With none, the tests are listed. */
  tests: { path: TestPath; steps: number }[];
  /** Keep what is printed. */
  listen: boolean;
  /** Once a few tests of one group have run out of steps, its others are taken to do the same. */
  group?: number;
  /** For a woven source, the version that each site is to run. */
  picks?: [site: number, version: number][];
}

export interface DeclaredTest {
  path: TestPath;
  /** Those of its blocks, then its own. */
  titles: string[];
  isSkipped: boolean;
  /** Of its declaration. The sandbox process turns it into a line. */
  stack: string;
}

/** What the isolate says of one order. */
export interface TestOutcome {
  stop?: Stop;
  /** The tests that were listed, or that ran. */
  tests: DeclaredTest[];
  /** The names that the spec imports and the submission lacks. */
  missing: string[];
  /** The stop came while the submission loaded, before any code of the spec had run. */
  isOfLoading?: true;
  steps: number;
  loadSteps: number;
  /** What the submission printed while it loaded, and what was printed after that. */
  loadOutput: string;
  output: string;
  /** What a watcher saw. */
  seen?: string;
}

export type SpecTask =
  | { task: 'outline' }
  /** `sources` are a solution's files, of which only the outward form is to be kept. */
  | { task: 'starter'; sources: string[] }
  | { task: 'run'; source: string; orders: TestOrder[]; watch?: Watch; allowsLibraries: boolean };

export type SpecJob = { kind: 'spec'; spec: string } & SpecTask;
