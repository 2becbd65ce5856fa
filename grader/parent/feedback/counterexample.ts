import type { ExerciseVersion, Signature } from '../../shared/exercise-version.ts';
import type { Counterexample, Verdict } from '../../shared/result.ts';
import { admitInputs, isSolved, PRACTICE, solve, type SolvedCase } from '../build/cases.ts';
import type { Lanes } from '../execution/pool.ts';
import { createSuite } from '../execution/suite.ts';
import { formatCall } from '../exercise/call-text.ts';
import { reportCase } from '../judge/case-report.ts';
import type { Shown } from './evidence.ts';
import {
  bySize,
  failed,
  forScreening,
  ranOutOfSteps,
  PATIENCE,
  tryCases,
  type PracticeRun,
  type Trial,
} from './practice.ts';
import { smallerInputs } from './shrink.ts';

const SHRINK_ROUNDS = 12;
/** Rounds that remove no node and no operation, but make values smaller. */
const TIDYING_ROUNDS = 3;
const CANDIDATES_TRIED = 80;
const CANDIDATES_CONSIDERED = 400;
const PAIRED_CASES = 12;

/** A round tries many candidates at once, since each round crosses to two sandbox processes. */
async function shrinkOnce(
  lanes: Lanes,
  version: ExerciseVersion,
  text: string,
  { testCase, finding }: Trial,
): Promise<Trial | undefined> {
  const inputs = new Map(
    smallerInputs(version.signature, testCase.input).map((input) => [JSON.stringify(input), input]),
  );
  const drafts = (
    await admitInputs(lanes.author, version, [...inputs.values()].slice(0, CANDIDATES_CONSIDERED))
  )
    .filter((draft) => typeof draft !== 'string')
    .sort((a, b) => a.size - b.size)
    .slice(0, CANDIDATES_TRIED);
  const cases = (await solve(lanes.author, version, drafts, PRACTICE))
    .filter(isSolved)
    .filter((each) => bySize(each, testCase) < 0)
    .sort(bySize);
  if (cases.length === 0) return undefined;
  const suite = createSuite(version, [{ cases: cases.map((each) => forScreening(each)), patience: 3 }]);
  const [trials] = await tryCases(lanes, version, text, [cases], suite);
  return trials!.find((trial) => trial.finding.verdict === finding.verdict);
}

async function shrink(lanes: Lanes, version: ExerciseVersion, text: string, start: Trial): Promise<Trial> {
  // Dozens of smaller practice inputs have passed. An input with no nodes may still hold large values.
  if (start.testCase.size === 1 || start.testCase.size === 2) return start;
  let smallest = start;
  for (let round = 0, tidied = 0; round < SHRINK_ROUNDS && tidied < TIDYING_ROUNDS; round++) {
    const smaller = await shrinkOnce(lanes, version, text, smallest);
    if (!smaller) break;
    if (smaller.testCase.size === smallest.testCase.size) tidied++;
    smallest = smaller;
  }
  return smallest;
}

/** The smallest two calls of which the second fails, though it passes alone. */
async function findLeak(
  lanes: Lanes,
  version: ExerciseVersion,
  text: string,
  { alone, inARow }: PracticeRun,
): Promise<[SolvedCase[], Trial] | undefined> {
  const at = inARow.findIndex(failed);
  if (at < 0) return undefined;
  const before = inARow.slice(0, at).map(({ testCase }) => testCase);
  const small = alone.slice(0, PAIRED_CASES).map(({ testCase }) => testCase);
  const some = inARow.slice(0, PAIRED_CASES).map(({ testCase }) => testCase);
  const pairs = [
    ...[...small, ...some].flatMap((first) => small.map((second) => [first, second] as const)),
    ...before.map((first) => [first, inARow[at]!.testCase] as const),
  ].sort(([a, b], [c, d]) => a.size + b.size - c.size - d.size);

  const cases = pairs.flatMap(([first, second]) => [forScreening(first), forScreening(second, false)]);
  const [trials] = await tryCases(
    lanes,
    version,
    text,
    [pairs.flat()],
    createSuite(version, [{ cases, patience: PATIENCE }]),
  );
  const second = trials!.findIndex((trial, index) => index % 2 === 1 && failed(trial));
  return second < 0 ? [before, inARow[at]!] : [[trials![second - 1]!.testCase], trials![second]!];
}

/** Runs calls that ran out of a screening budget again with the real one. Gives the last, if it still fails. */
async function confirm(
  lanes: Lanes,
  version: ExerciseVersion,
  text: string,
  earlier: SolvedCase[],
  trial: Trial,
): Promise<Trial | undefined> {
  if (!ranOutOfSteps(trial)) return trial;
  const cases = [...earlier, trial.testCase];
  const [trials] = await tryCases(
    lanes,
    version,
    text,
    [cases],
    createSuite(version, [{ cases, patience: cases.length }]),
  );
  return trials!.slice(earlier.length).find(failed);
}

async function findAlone(
  lanes: Lanes,
  version: ExerciseVersion,
  text: string,
  trials: Trial[],
  verdict: Verdict,
): Promise<Trial | undefined> {
  const failures = trials.filter(failed);
  const first = failures.find(({ finding }) => finding.verdict === verdict) ?? failures[0];
  if (!first) return undefined;
  const confirmed = await confirm(lanes, version, text, [], await shrink(lanes, version, text, first));
  return (
    confirmed ??
    findAlone(
      lanes,
      version,
      text,
      failures.filter((trial) => !ranOutOfSteps(trial)),
      verdict,
    )
  );
}

/** The smallest practice input that fails, if possible in the way that the graded cases did. */
export async function findCounterexample(
  lanes: Lanes,
  version: ExerciseVersion,
  text: string,
  run: PracticeRun,
  verdict: Verdict,
): Promise<Shown | undefined> {
  const failure = await findAlone(lanes, version, text, run.alone, verdict);
  if (failure) return { ...failure, earlier: [] };
  const leak = run.alone.some(failed) ? undefined : await findLeak(lanes, version, text, run);
  const second = leak && (await confirm(lanes, version, text, ...leak));
  return second && { ...second, earlier: leak[0] };
}

export function reportCounterexample(
  signature: Signature,
  { earlier, testCase, outcome, finding }: Shown,
): Counterexample {
  if (earlier.length === 0) return reportCase(signature, testCase, outcome, finding);
  const cause = signature.kind === 'class' ? 'an earlier instance' : 'an earlier call';
  const message = `${finding.message} It passes on its own, and fails only after ${cause}: something is left over from that one.`;
  return {
    ...reportCase(signature, testCase, outcome, { ...finding, message }),
    earlierCalls: earlier.map(({ input }) => ({ input, call: formatCall(signature, input) })),
  };
}
