import type { ExerciseVersion } from '../../shared/exercise-version.ts';
import type { Counterexample, Verdict } from '../../shared/result.ts';
import { createSuite } from '../execution/suite.ts';
import { formatCall } from '../exercise/call-text.ts';
import { reportCase } from '../judge/case-report.ts';
import type { Shown } from './evidence.ts';
import type { Match } from './mistake.ts';
import { sharedByClass } from './once.ts';
import { byOddity, byPlainness, relabelled } from './plainness.ts';
import { smallestCases, type PracticeCase } from './practice-inputs.ts';
import {
  failed,
  forScreening,
  PATIENCE,
  ranOutOfSteps,
  screen,
  tryCases,
  tryInTurn,
  type PracticeRun,
  type PracticeTrial,
  type Program,
} from './practice.ts';
import { smallerInputs } from './shrink.ts';

const SHRINK_ROUNDS = 12;
/** Rounds that remove no node and no operation, but make values plainer. */
const TIDYING_ROUNDS = 3;
const PAIRED_CASES = 12;

type Search = Program & { match: Match | undefined };

/** Inputs a little plainer than this one, the plainest first. */
const plainerCases = sharedByClass(async (author, version, testCase: PracticeCase) => {
  const candidates = [...relabelled(testCase.input), ...smallerInputs(version.signature, testCase.input)];
  return (
    (await smallestCases(author, version, candidates))
      // The empty input has had its turn.
      .filter(({ size }) => size > 0 || testCase.size === 0)
      .filter((each) => byPlainness(each, testCase) < 0)
      .sort(byPlainness)
  );
});

/** A round tries many candidates at once, since each round crosses to two sandbox processes. */
async function shrinkOnce(
  search: Search,
  { testCase, finding }: PracticeTrial,
): Promise<PracticeTrial | undefined> {
  const { lanes, version, match } = search;
  const cases = await plainerCases(lanes.author, version, testCase);
  const failures = (await screen(search, cases, 3)).filter(
    (trial) => trial.finding.verdict === finding.verdict,
  );
  return (match ? await match.shared(failures) : failures)[0];
}

async function shrink(search: Search, start: PracticeTrial): Promise<PracticeTrial> {
  let smallest = start;
  for (let round = 0, tidied = 0; round < SHRINK_ROUNDS && tidied < TIDYING_ROUNDS; round++) {
    const smaller = await shrinkOnce(search, smallest);
    if (!smaller) break;
    const { size } = smaller.testCase;
    // Only its digits are smaller. An input with no nodes may still hold large values.
    if (size > 0 && byOddity(smaller.testCase, smallest.testCase) === 0) return smaller;
    if (size === smallest.testCase.size) tidied++;
    smallest = smaller;
  }
  return smallest;
}

/** The smallest two calls of which the second fails, though it passes alone. */
async function findLeak(
  { lanes, version, text }: Program,
  { alone, inARow }: PracticeRun,
): Promise<[PracticeCase[], PracticeTrial] | undefined> {
  const at = inARow.findIndex(failed);
  if (at < 0) return undefined;
  const before = inARow.slice(0, at).map(({ testCase }) => testCase);
  const small = alone.slice(0, PAIRED_CASES).map(({ testCase }) => testCase);
  const some = inARow.slice(0, PAIRED_CASES).map(({ testCase }) => testCase);
  const pairs = [
    ...[...small, ...some].flatMap((first) => small.map((second) => [first, second] as const)),
    ...before.map((first) => [first, inARow[at]!.testCase] as const),
  ].sort(([a, b], [c, d]) => a.size + b.size - c.size - d.size || byOddity(b, d) || byOddity(a, c));

  const cases = pairs.flatMap(([first, second]) => [forScreening(first), forScreening(second, false)]);
  const suite = createSuite(version, [{ cases, patience: PATIENCE }]);
  const [trials] = await tryCases(lanes, version, text, [pairs.flat()], suite);
  const second = trials!.findIndex((trial, index) => index % 2 === 1 && failed(trial));
  return second < 0 ? [before, inARow[at]!] : [[trials![second - 1]!.testCase], trials![second]!];
}

/** Runs calls that ran out of a screening budget again with the real one. Gives the last, if it still fails. */
async function confirm(
  program: Program,
  earlier: PracticeCase[],
  trial: PracticeTrial,
): Promise<Shown | undefined> {
  const confirmed = ranOutOfSteps(trial) ? await tryInTurn(program, [...earlier, trial.testCase]) : trial;
  return failed(confirmed) ? { ...confirmed, earlier } : undefined;
}

function plainest(failures: PracticeTrial[], verdict: Verdict): PracticeTrial | undefined {
  const first = failures.find(({ finding }) => finding.verdict === verdict) ?? failures[0];
  if (!first) return undefined;
  const alike = failures.filter(({ finding }) => finding.verdict === first.finding.verdict);
  // That an input is empty is beside the point where one with a single node fails too.
  const size = first.testCase.size || Number(alike.some(({ testCase }) => testCase.size === 1));
  return alike
    .filter(({ testCase }) => testCase.size === size)
    .sort((a, b) => byPlainness(a.testCase, b.testCase))[0];
}

async function findAlone(
  search: Search,
  failures: PracticeTrial[],
  verdict: Verdict,
): Promise<Shown | undefined> {
  const first = plainest(failures, verdict);
  if (!first) return undefined;
  const finished = failures.filter((trial) => !ranOutOfSteps(trial));
  return (await confirm(search, [], await shrink(search, first))) ?? findAlone(search, finished, verdict);
}

/** The plainest practice input that fails: as the matched mistake does, and if possible as the graded cases did. */
export async function findCounterexample(
  search: Search,
  run: PracticeRun,
  verdict: Verdict,
): Promise<Shown | undefined> {
  const failures = run.alone.filter(failed);
  if (failures.length > 0)
    return findAlone(search, (await search.match?.shared(failures)) ?? failures, verdict);
  const leak = await findLeak(search, run);
  return leak && confirm(search, ...leak);
}

export function reportCounterexample(
  version: ExerciseVersion,
  { earlier, testCase, outcome, finding }: Shown,
): Counterexample {
  if (earlier.length === 0) return reportCase(version, testCase, outcome, finding);
  const cause = version.signature.kind === 'class' ? 'an earlier instance' : 'an earlier call';
  const message = `${finding.message} It passes on its own, and fails only after ${cause}: something is left over from that one.`;
  return {
    ...reportCase(version, testCase, outcome, { ...finding, message }),
    earlierCalls: earlier.map(({ input }) => ({ input, call: formatCall(version.signature, input) })),
  };
}
