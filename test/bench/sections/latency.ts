import assert from 'node:assert/strict';
import { listBundledExercises, readBundledVersion } from '../../../grader/parent/exercise/bundled.ts';
import { Grader } from '../../../grader/parent/grader.ts';
import { classSubmissions, mixPeriod, slug } from '../class-submissions.ts';
import type { Figure, Section } from '../section.ts';
import { median, percentile, timed } from '../statistics.ts';

const inMilliseconds = (time: number) => `${time.toFixed(0)} ms`;

async function endlessFigures(grader: Grader, count: number): Promise<Figure[]> {
  const version = readBundledVersion(slug);
  const submissions = classSubmissions(count * mixPeriod);
  await Promise.all(submissions.slice(0, 2 * grader.jobs).map(({ source }) => grader.grade(version, source)));
  const times = [];
  for (const { source } of submissions.filter(({ kind }) => kind === 'endless')) {
    const { value, milliseconds } = await timed(() => grader.grade(version, source));
    assert.equal(value.verdict, 'step-limit');
    times.push(milliseconds);
  }
  const slowest = Math.max(...times);
  return [
    { measure: `verdict on an endless loop, median of ${count}`, value: inMilliseconds(median(times)) },
    {
      measure: 'the slowest of them',
      value: inMilliseconds(slowest),
      target: { text: 'under 200 ms', met: slowest < 200 },
    },
  ];
}

async function feedbackFigures(grader: Grader, slugs: string[]): Promise<Figure[]> {
  const times = [];
  let [hinted, repaired] = [0, 0];
  for (const version of slugs.map(readBundledVersion)) {
    for (const [path, source] of Object.entries(version.files)) {
      if (!/^mistakes\/[^/]+$/.test(path)) continue;
      const { value, milliseconds } = await timed(async () =>
        grader.explain(version, source, await grader.grade(version, source)),
      );
      if (path === `mistakes/${value.mistake?.id}.ts`) hinted += 1;
      if (value.repair) repaired += 1;
      times.push(milliseconds);
    }
  }
  const slow = percentile(times, 0.95);
  return [
    {
      measure: `score and full feedback with its diagnosis, median of the ${times.length} mistakes of ${slugs.length} exercises`,
      value: inMilliseconds(median(times)),
      target: { text: 'under 300 ms', met: median(times) < 300 },
    },
    {
      measure: 'the 95th percentile',
      value: inMilliseconds(slow),
      target: { text: 'under 2 s', met: slow < 2000 },
    },
    { measure: 'mistakes that a small edit mends', value: `${repaired} of ${times.length}` },
    { measure: 'mistakes that got their own hint', value: `${hinted} of ${times.length}` },
  ];
}

/** One submission at a time, on a warm pool. */
export const run: Section = async ({ quick }) => {
  const grader = new Grader();
  try {
    await grader.warm();
    const slugs = listBundledExercises().map((exercise) => exercise.slug);
    return [
      ...(await endlessFigures(grader, quick ? 3 : 20)),
      ...(await feedbackFigures(grader, quick ? slugs.slice(0, 3) : slugs)),
    ];
  } finally {
    await grader.close();
  }
};
