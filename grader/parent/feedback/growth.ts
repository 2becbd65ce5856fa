import type { ExerciseVersion } from '../../shared/exercise-version.ts';
import type { Growth } from '../../shared/result.ts';
import { generateInputs, PRACTICE, practiceCases, type SolvedCase } from '../build/cases.ts';
import { execute } from '../execution/execute.ts';
import type { Lanes } from '../execution/pool.ts';
import { createSuite, kept, type Suite } from '../execution/suite.ts';
import { oncePerVersion, prepared } from './once.ts';

const SIZES = [16, 32, 64, 128, 256];
const SAMPLES = 12;
/** Many slow answers are slow only on some shapes, and the one worst sample would make a bumpy plot. */
const WORST_SAMPLES = 2;
const MIN_POINTS = 3;

type Sample = Omit<SolvedCase, 'input' | 'visits'>;

/** Cases for each size; null where `generate` does not make inputs of the size asked for. */
export const rungsOf = prepared('growth', async (author, version): Promise<Sample[][] | null> => {
  const orders = SIZES.flatMap((size) =>
    Array.from({ length: SAMPLES }, (_, sample) => ({ seed: `growth ${sample}`, size })),
  );
  const inputs = await generateInputs(author, version, orders);
  const cases = await practiceCases(author, version, inputs, { ...PRACTICE, purpose: 'charged' });
  if (cases.length < inputs.length) return null;
  const samples = cases.map(({ input, visits, ...sample }) => sample);
  const rungs = SIZES.map(() => samples.splice(0, SAMPLES));
  return sizeOf(rungs.at(-1)!) < 4 * Math.max(1, sizeOf(rungs[0]!)) ? null : rungs;
});

const ladderOf = oncePerVersion(
  async (author, version): Promise<{ rungs: Sample[][]; suite: Suite } | null> => {
    const rungs = await rungsOf(author, version);
    if (!rungs) return null;
    const cases = rungs.flat().map((sample) => ({ ...sample, fresh: true }));
    return { rungs, suite: kept(createSuite(version, [{ cases, countSteps: true }])) };
  },
);

function sizeOf(cases: Sample[]): number {
  return Math.max(...cases.map(({ size }) => size));
}

function nearWorst(counts: number[]): number {
  const worst = counts.toSorted((a, b) => b - a).slice(0, WORST_SAMPLES);
  return Math.round(worst.reduce((sum, count) => sum + count, 0) / worst.length);
}

/** The worst case up to each size, so that an easy draw at a larger size makes no dip. */
function neverFalling(steps: number[]): number[] {
  return steps.map((_, index) => Math.max(...steps.slice(0, index + 1)));
}

/** From the slope on logarithmic axes, without the smallest size, where fixed costs weigh most. */
function orderOf(sizes: number[], steps: number[]): string {
  const [first, last] = [1, steps.length - 1];
  const slope = Math.log((steps[last]! + 1) / (steps[first]! + 1)) / Math.log(sizes[last]! / sizes[first]!);
  if (slope < 0.45) return 'grows like log n or less';
  if (slope < 1.12) return 'grows like n';
  if (slope < 1.55) return 'grows a little faster than n';
  return slope < 2.45 ? 'grows like n²' : 'grows faster than n²';
}

export async function measureGrowth(
  lanes: Lanes,
  version: ExerciseVersion,
  text: string,
): Promise<Growth | null> {
  const ladder = await ladderOf(lanes.author, version);
  if (!ladder) return null;
  const { outcomes } = (await execute(lanes.answers, text, ladder.suite, { purpose: 'charged' })).groups[0]!;
  const counts = outcomes.flatMap((outcome) => ('answer' in outcome ? [outcome.steps!] : []));
  const worst = ladder.rungs.flatMap(({ length }) => {
    const rung = counts.splice(0, length);
    return rung.length === length ? [nearWorst(rung)] : [];
  });
  const steps = neverFalling(worst);
  if (steps.length < MIN_POINTS) return null;
  const sizes = ladder.rungs.map(sizeOf);
  const referenceSteps = neverFalling(
    ladder.rungs.map((cases) => nearWorst(cases.map((each) => each.referenceSteps))),
  );
  const [own, reference] = [orderOf(sizes, steps), orderOf(sizes, referenceSteps)];
  return {
    sizes,
    steps,
    referenceSteps,
    label: own === reference ? `${own}, as the reference does` : `${own}; the reference ${reference}`,
  };
}
