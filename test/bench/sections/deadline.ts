import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { addCourse, hoursFromNow, succeeded } from '../../support/course.ts';
import { slug } from '../../support/sample-sources.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';
import { classSource } from '../load/class-sources.ts';
import { LightClient } from '../load/light-client.ts';
import { submissionCount } from '../load/size.ts';
import { tally } from '../load/tally.ts';
import type { Figure, Section } from '../section.ts';
import { median, percentile, timed } from '../statistics.ts';

async function timePage(student: LightClient, path: string) {
  const { value, milliseconds } = await timed(() => student.get(path));
  if (value.status !== 200) throw new Error(`${path} gave ${value.status}.`);
  return milliseconds;
}

/** Each student submits, waits for the score, and opens a page. One who failed waits for the feedback meanwhile. */
async function visit(student: LightClient, index: number, arrivalGapMs: number, awaitsFeedback: boolean) {
  const { source, verdict } = classSource(index);
  // Arrivals keep to the clock however slow the answers are, so a backlog shows in the figures.
  await sleep(index * arrivalGapMs);
  const score = await timed(() => student.grade(slug, source));
  const { id } = score.value;
  const pages = [`/submissions/${id}`, `/exercises/${slug}`, '/exercises', '/submissions'];
  const [pageMs, feedback] = await Promise.all([
    timePage(student, pages[index % pages.length]),
    awaitsFeedback && verdict !== 'accepted' ? timed(() => student.waitFor(id, 'feedback')) : undefined,
  ]);
  if (feedback && verdict === 'wrong-answer')
    assert.ok(feedback.value.result.counterexample, `Submission ${id} got none.`);
  return {
    id,
    verdict,
    scoreMs: score.milliseconds,
    pageMs,
    feedback: feedback && {
      milliseconds: score.milliseconds + feedback.milliseconds,
      lacksLine: feedback.value.linePending,
    },
  };
}

function latency(measure: string, values: number[], mostMs?: number): Figure {
  const slow = percentile(values, 0.95);
  return {
    measure: `${measure}, 95th percentile`,
    value: `${slow.toFixed(0)} ms (median ${median(values).toFixed(0)} ms)`,
    ...(mostMs && { target: { text: `within ${mostMs} ms`, met: slow <= mostMs } }),
  };
}

/** Puts them in one course, whose assignment is about to be due. */
async function assign(server: TestServer, students: LightClient[]) {
  const course = await addCourse(server);
  await course.assign({ dueAt: hoursFromNow(1), lateDays: 2, latePenalty: 10, maxAttempts: 5 });
  for (const student of students)
    await succeeded(student.api('POST', '/join', { joinCode: course.joinCode }));
}

/** With `scoresOnly`, feedback is made as usual, but nobody waits for it and only the scores have a target. */
async function rush(
  count: number,
  perSecond: number,
  { scoresOnly = false, isAssigned = false } = {},
): Promise<Figure[]> {
  const server = await startTestServer();
  try {
    const students: LightClient[] = [];
    while (students.length < count) students.push(new LightClient(server, await server.addUser()));
    if (isAssigned) await assign(server, students);
    // They have had the exercise open while they wrote their answers.
    for (const student of students.slice(0, 1000)) await timePage(student, `/exercises/${slug}`);
    const visits = await Promise.all(
      students.map((student, index) => visit(student, index, 1000 / perSecond, !scoresOnly)),
    );
    const explained = await server.store.read.feedback.count({
      where: { grading: { verdict: { not: 'accepted' } } },
    });
    assert.equal(await server.store.read.handIn.count(), isAssigned ? count : 0);
    const { lost } = await tally(server.store, new Map(visits.map(({ id, verdict }) => [id, verdict])));
    const figures = [
      {
        measure: `lost, of ${count} students who submit ${isAssigned ? 'for an assignment ' : ''}within ${(count / perSecond).toFixed(0)} s`,
        value: String(lost),
        target: { text: 'none', met: lost === 0 },
      },
      latency(
        'from Submit to score',
        visits.map(({ scoreMs }) => scoreMs),
        2000,
      ),
      latency(
        'pages meanwhile',
        visits.map(({ pageMs }) => pageMs),
        scoresOnly ? undefined : 200,
      ),
    ];
    if (scoresOnly) {
      const failed = visits.filter(({ verdict }) => verdict !== 'accepted').length;
      return [
        ...figures,
        { measure: 'failures that had feedback by the last score', value: `${explained} of ${failed}` },
      ];
    }
    const feedback = visits.flatMap((each) => each.feedback ?? []);
    return [
      ...figures,
      latency(
        "from Submit to a failure's feedback",
        feedback.map(({ milliseconds }) => milliseconds),
        2000,
      ),
      {
        measure: 'failures whose search for the line was left until after the rush',
        value: `${feedback.filter(({ lacksLine }) => lacksLine).length} of ${feedback.length}`,
      },
    ];
  } finally {
    await server.close();
  }
}

export const run: Section = async ({ quick }) => {
  const count = submissionCount(quick, { quick: 100, full: 1000 });
  return [
    ...(await rush(count, 50)),
    ...(await rush(count, 50, { isAssigned: true })),
    ...(await rush(5 * count, 5000 / 60, { scoresOnly: true })),
  ];
};
