import type { ExerciseVersion } from '../../shared/exercise-version.ts';
import { generateInputs, practiceCases, type SolvedCase } from '../build/cases.ts';
import { execute, type Outcome } from '../execution/execute.ts';
import type { Lanes } from '../execution/pool.ts';
import { createSuite, kept, type Suite, type SuiteCase } from '../execution/suite.ts';
import type { Finding } from '../judge/finding.ts';
import { judgeCases } from '../judge/judge.ts';
import { oncePerVersion, prepared } from './once.ts';

/** Inputs made for feedback alone, from other seeds than any hidden case. */
export interface Practice {
  /** Smallest first, each run in a module of its own. */
  alone: SolvedCase[];
  /** Of mixed sizes, run one after another in one module. */
  inARow: SolvedCase[];
  suite: Suite;
}

export interface Trial {
  testCase: SolvedCase;
  outcome: Outcome;
  finding: Finding;
}

const SMALL_SIZES = 8;
const SMALL_CASES = 240;
const MEDIUM_CASES = 60;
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

export const practiceCasesOf = prepared('practice', async (author, version): Promise<SolvedCase[]> => {
  const orders = Array.from({ length: SMALL_CASES + MEDIUM_CASES }, (_, index) => ({
    seed: `practice ${index}`,
    size: index < SMALL_CASES ? (index * 3) % SMALL_SIZES : SMALL_SIZES + (index % 20),
  }));
  const examples = version.groups[0]!.cases.map(({ input }) => input);
  const inputs = [...(await generateInputs(author, version, orders)), ...examples];
  return practiceCases(author, version, [
    ...new Map(inputs.map((input) => [JSON.stringify(input), input])).values(),
  ]);
});

const practiceOf = oncePerVersion(async (author, version): Promise<Practice> => {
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
export async function tryCases(
  lanes: Lanes,
  version: ExerciseVersion,
  text: string,
  groups: SolvedCase[][],
  suite: Suite,
): Promise<Trial[][]> {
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

export interface PracticeRun {
  alone: Trial[];
  inARow: Trial[];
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

export function ranOutOfSteps({ outcome }: Trial): boolean {
  return 'halt' in outcome && outcome.halt.verdict === 'step-limit';
}

export function failed({ finding }: Trial): boolean {
  return finding.verdict !== 'accepted';
}
