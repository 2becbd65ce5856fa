import { setTimeout as sleep } from 'node:timers/promises';
import { eventually } from '../../support/eventually.ts';
import { slug } from '../../support/sample-sources.ts';
import { startTestServer } from '../../support/server.ts';
import { classSource } from '../load/class-sources.ts';
import { LightClient } from '../load/light-client.ts';
import { submissionCount } from '../load/size.ts';
import { tally } from '../load/tally.ts';
import type { Section } from '../section.ts';
import { median, percentile, timed } from '../statistics.ts';

const arrivalGapMs = 20;

async function timePage(student: LightClient, path: string) {
  const { value, milliseconds } = await timed(() => student.get(path));
  if (value.status !== 200) throw new Error(`${path} gave ${value.status}.`);
  return milliseconds;
}

/** Each student submits, waits for the score, and opens a page. */
async function visit(student: LightClient, index: number) {
  const { source, verdict } = classSource(index);
  // Arrivals keep to the clock however slow the answers are, so a backlog shows in the figures.
  await sleep(index * arrivalGapMs);
  const score = await timed(() => student.grade(slug, source));
  const { id } = score.value;
  const pages = [`/submissions/${id}`, `/exercises/${slug}`, '/exercises', '/submissions'];
  return {
    id,
    verdict,
    scoreMs: score.milliseconds,
    pageMs: await timePage(student, pages[index % pages.length]),
  };
}

const spread = (values: number[]) =>
  `${percentile(values, 0.95).toFixed(0)} ms (median ${median(values).toFixed(0)} ms)`;

export const run: Section = async ({ quick }) => {
  const count = submissionCount(quick, { quick: 100, full: 1000 });
  const server = await startTestServer();
  try {
    const students = await Promise.all(
      Array.from({ length: count }, async () => new LightClient(server, await server.addUser())),
    );
    // They have had the exercise open while they wrote their answers.
    for (const student of students) await timePage(student, `/exercises/${slug}`);
    const visits = await Promise.all(students.map(visit));
    const feedback = await timed(() =>
      eventually(async () => {
        if ((await server.store.read.job.count()) > 0) throw new Error('The feedback never finished.');
      }, 600_000),
    );
    const { lost } = await tally(server.store, new Map(visits.map(({ id, verdict }) => [id, verdict])));
    const scores = visits.map(({ scoreMs }) => scoreMs);
    const pages = visits.map(({ pageMs }) => pageMs);
    return [
      {
        measure: `lost, of ${count} students who submit within ${(count * arrivalGapMs) / 1000} s`,
        value: String(lost),
        target: { text: 'none', met: lost === 0 },
      },
      {
        measure: 'from Submit to score, 95th percentile',
        value: spread(scores),
        target: { text: 'within 2 s', met: percentile(scores, 0.95) <= 2000 },
      },
      {
        measure: 'pages meanwhile, 95th percentile',
        value: spread(pages),
        target: { text: 'within 200 ms', met: percentile(pages, 0.95) <= 200 },
      },
      {
        measure: 'from the last score to the last feedback',
        value: `${(feedback.milliseconds / 1000).toFixed(1)} s`,
      },
    ];
  } finally {
    await server.close();
  }
};
