import type { ExerciseVersion } from '../../shared/exercise-version.ts';
import type { SolvedCase } from '../build/cases.ts';
import { execute, type Halt, type Outcome } from '../execution/execute.ts';
import type { Lanes } from '../execution/pool.ts';
import { createSuite, kept, type Suite, type SuiteCase } from '../execution/suite.ts';
import type { Finding } from '../judge/finding.ts';
import { explainHalt } from '../judge/halt-message.ts';
import { judgeCases } from '../judge/judge.ts';
import { oncePerVersion } from './once.ts';
import { practiceCasesOf, type PracticeCase } from './practice-inputs.ts';

/** A source, with all that is needed to run it. */
export interface Program {
  lanes: Lanes;
  version: ExerciseVersion;
  text: string;
}

export interface Practice {
  /** Smallest first, each run in a module of its own. */
  alone: PracticeCase[];
  /** Of mixed sizes, run one after another in one module. */
  inARow: PracticeCase[];
  suite: Suite;
}

export interface Trial<Case extends SolvedCase = SolvedCase> {
  testCase: Case;
  outcome: Outcome;
  finding: Finding;
}

export type PracticeTrial = Trial<PracticeCase>;

const IN_A_ROW = 48;
/** With each case's budget of steps, this bounds the work of one search. */
export const PATIENCE = 40;

/** Tells apart inputs of one size: shorter text first, then smaller digits. */
function clutter({ input }: SolvedCase): number {
  const text = JSON.stringify(input);
  return text.length * 10 + (text.match(/\d/g) ?? []).reduce((sum, digit) => sum + Number(digit), 0);
}

export function bySize(a: SolvedCase, b: SolvedCase): number {
  return a.size - b.size || clutter(a) - clutter(b);
}

/** With a tighter budget, so that an endless loop costs little. Whatever is shown is confirmed at the real one. */
export function forScreening(testCase: SolvedCase, fresh = true): SuiteCase {
  const steps = Math.min(testCase.steps, 5000 + 30 * testCase.referenceSteps + 12 * testCase.size ** 2);
  return { ...testCase, steps, fresh };
}

export const practiceOf = oncePerVersion(async (author, version): Promise<Practice> => {
  const cases = await practiceCasesOf(author, version);
  const alone = cases.toSorted(bySize);
  const inARow = cases.slice(0, IN_A_ROW);
  const groups = [alone.map((each) => forScreening(each)), inARow.map((each) => forScreening(each, false))];
  const suite = kept(
    createSuite(
      version,
      groups.map((each) => ({ cases: each, patience: PATIENCE, countSteps: true })),
    ),
  );
  return { alone, inARow, suite };
});

/** Runs a suite whose groups hold these cases. A group that was stopped as a whole has no trials. */
export async function tryCases<Case extends SolvedCase>(
  lanes: Lanes,
  version: ExerciseVersion,
  text: string,
  groups: Case[][],
  suite: Suite,
): Promise<Trial<Case>[][]> {
  const execution = await execute(lanes.answers, text, suite);
  return Promise.all(
    execution.groups.map(async ({ outcomes }, group) => {
      const cases = groups[group]!;
      const findings = await judgeCases(lanes.author, version, cases, outcomes, { all: true });
      return findings.map((finding, index) => ({
        testCase: cases[index]!,
        outcome: outcomes[index]!,
        finding,
      }));
    }),
  );
}

/** Each case in a module of its own, with the tighter budget. */
export async function screen<Case extends SolvedCase>(
  { lanes, version, text }: Program,
  cases: Case[],
  patience = cases.length,
): Promise<Trial<Case>[]> {
  if (cases.length === 0) return [];
  const suite = createSuite(version, [{ cases: cases.map((each) => forScreening(each)), patience }]);
  return (await tryCases(lanes, version, text, [cases], suite))[0]!;
}

/** The last of these cases, after the others in one module. What stops the whole run is put down to it. */
export async function tryInTurn<Case extends SolvedCase>(
  { lanes, version, text }: Program,
  cases: Case[],
): Promise<Trial<Case>> {
  const suite = createSuite(version, [{ cases, patience: cases.length }]);
  const { halt, outcomes } = (await execute(lanes.answers, text, suite)).groups[0]!;
  const testCase = cases.at(-1)!;
  if (halt) return { testCase, outcome: { halt }, finding: explainHalt(halt, version.signature) };
  const [finding] = await judgeCases(lanes.author, version, [testCase], outcomes.slice(-1));
  return { testCase, outcome: outcomes.at(-1)!, finding: finding! };
}

export interface PracticeRun {
  /** They end where patience did. */
  alone: PracticeTrial[];
  inARow: PracticeTrial[];
}

export async function runPractice(
  lanes: Lanes,
  version: ExerciseVersion,
  text: string,
): Promise<PracticeRun> {
  const practice = await practiceOf(lanes.author, version);
  const [alone, inARow] = await tryCases(
    lanes,
    version,
    text,
    [practice.alone, practice.inARow],
    practice.suite,
  );
  return { alone: alone!, inARow: inARow! };
}

/** The larger inputs that a run never came to. An error costs little, but of runs without end a sample must do. */
export async function tryRest(program: Program, { alone }: PracticeRun): Promise<PracticeTrial[]> {
  if (alone.length === 0) return [];
  const rest = (await practiceOf(program.lanes.author, program.version)).alone.slice(alone.length);
  const isCheap = alone.every((trial) => (haltOf(trial)?.verdict ?? 'runtime-error') === 'runtime-error');
  const stride = isCheap ? 1 : Math.ceil(rest.length / PATIENCE);
  return screen(
    program,
    rest.filter((_, index) => index % stride === 0),
  );
}

export function haltOf({ outcome }: Trial): Halt | undefined {
  return 'halt' in outcome ? outcome.halt : undefined;
}

export function ranOutOfSteps(trial: Trial): boolean {
  return haltOf(trial)?.verdict === 'step-limit';
}

export function failed({ finding }: Trial): boolean {
  return finding.verdict !== 'accepted';
}
