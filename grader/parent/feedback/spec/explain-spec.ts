import type { TestCase } from '../../../shared/exercise-version.ts';
import { NO_FEEDBACK, type Feedback, type GradeResult } from '../../../shared/result.ts';
import { runSpec } from '../../execution/run-spec.ts';
import { orderOf, visibleTests } from '../../exercise/spec-tests.ts';
import { diagnosisOf } from '../diagnosis.ts';
import type { PlainError } from '../evidence.ts';
import { errorBehind } from '../plain-error.ts';
import type { Program } from '../practice.ts';
import { parseObservations } from '../probe.ts';
import { findLineBySpec } from './find-line.ts';
import { failuresOf, matchSpecMistake } from './mistake.ts';

/** Enough for a loop to show that it does not end. */
const STEPS_PROBED = 200_000;

async function plainErrorOf(
  { lanes, version, text }: Program,
  testCase: TestCase,
): Promise<PlainError | undefined> {
  const steps = Math.min(testCase.steps, STEPS_PROBED + 100 * testCase.test!.referenceSteps);
  const { runs } = await runSpec(lanes.answers, version, text, [orderOf({ ...testCase, steps })], {
    watch: 'probe',
  });
  const { stop, seen } = runs[0]!;
  return stop && errorBehind(stop, { outcomes: [{ halt: stop }], output: '', seen: parseObservations(seen) });
}

/** Runs the source again in fresh isolates, which run visible tests and nothing hidden. */
export async function explainBySpec(program: Program, result: GradeResult): Promise<Feedback> {
  const { version } = program;
  const shown = result.groups.flatMap(({ hidden, failure }) => (failure && !hidden ? failure : []));
  // Each further run of exhausting code would cost a sandbox process.
  if (!version.rules.hints || !shown[0] || shown.some(({ verdict }) => /^(memory|time)-limit$/.test(verdict)))
    return NO_FEEDBACK;
  const [tests, failures] = [visibleTests(version), await failuresOf(program)];
  const [failing, passing] = [tests.filter((_, at) => failures[at]), tests.filter((_, at) => !failures[at])];
  if (!failing[0]) return NO_FEEDBACK;
  const [mistake, error, faulty] = await Promise.all([
    matchSpecMistake(program, failures, result),
    shown[0].verdict === 'wrong-answer' ? undefined : plainErrorOf(program, failing[0]),
    findLineBySpec(program, failing, passing),
  ]);
  return {
    ...NO_FEEDBACK,
    mistake,
    diagnosis: diagnosisOf(undefined, error, faulty),
    repair: faulty?.repair ?? null,
  };
}
