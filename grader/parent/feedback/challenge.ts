import type { Signature } from '../../shared/exercise-version.ts';
import type { Json } from '../../shared/values/type-spec.ts';
import { relabelled } from './plainness.ts';
import { casesLacking } from './practice-inputs.ts';
import { failed, ranOutOfSteps, screen, type PracticeTrial, type Program } from './practice.ts';
import { smallerInputs } from './shrink.ts';

/** One change seldom takes a trait from a larger input. */
const MAX_SIZE = 10;
const FAILURES_VARIED = 40;
const VARIANTS_OF_EACH = 12;

function spread<T>(items: T[], count: number): T[] {
  const stride = Math.max(1, items.length / count);
  return Array.from({ length: Math.min(count, items.length) }, (_, at) => items[Math.floor(at * stride)]!);
}

/** The same operations after a copy of a later one, since what comes first may be beside the point. */
function withAnotherStart(signature: Signature, input: Json[]): Json[][] {
  if (signature.kind !== 'class') return [];
  const start = Number((input[0] as Json[] | undefined)?.[0] === 'new');
  return input.slice(start + 1).map((step) => input.toSpliced(start, 0, step));
}

function variantsOf(signature: Signature, input: Json[]): Json[][] {
  return [
    ...spread(smallerInputs(signature, input), VARIANTS_OF_EACH),
    ...spread(relabelled(input), 2),
    ...withAnotherStart(signature, input).slice(-2),
  ];
}

/**
 * Tries to disprove that code fails only with these traits: its failures among near copies of failing inputs
 * that have lost one. `generate` may seldom make such inputs, as with a lopsided tree in which no node has one child.
 */
export async function failuresWithout(
  program: Program,
  traits: string[],
  failures: PracticeTrial[],
): Promise<PracticeTrial[]> {
  const { lanes, version } = program;
  const small = failures.filter(({ testCase: { size } }) => size > 0 && size <= MAX_SIZE);
  const variants = spread(small, FAILURES_VARIED).flatMap(({ testCase }) =>
    variantsOf(version.signature, testCase.input),
  );
  const trials = await screen(program, await casesLacking(lanes.author, version, variants, traits));
  return trials.filter((trial) => failed(trial) && !ranOutOfSteps(trial));
}
