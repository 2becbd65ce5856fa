import { setTimeout as sleep } from 'node:timers/promises';
import { Consumer } from '../base/queue/consumer.ts';
import type { Services } from '../base/services.ts';
import { explainSubmission } from './explain-job.ts';
import { gradeSubmission } from './grade-job.ts';
import { explainRanks } from './gradings.ts';
import { Rush } from './rush.ts';

/** A shorter backlog of scores is a burst that nobody notices. */
const backlogMs = 400;
/** Up to here, scores wait so that those who failed need not: a backlog that both share is soon over for both. */
const lateScoreMs = 600;
const pauseMs = 20;
/** So that feedback is slowed down, and never starved. */
const mostPauses = 50;
/** Long searches for a line share the sandboxes, so a few at once would keep each other's students waiting. */
const feedbackDueMs = 1500;

/**
 * Grades what is queued until the process begins to stop. Scores and the feedback of those who failed share the
 * sandboxes, until scores are late. In a rush the rest waits: the search for a faulty line, growth for right answers, feedback after a regrade.
 */
export async function runWorker(services: Services): Promise<void> {
  const { jobs } = services.grader;
  // If that fails, the first feedback tries again and says why.
  services.grader.warmFeedback().catch(() => undefined);
  const allButOne = Math.max(1, jobs - 1);
  const rush = new Rush(jobs);
  let lastWaitMs = 0;
  const scores = new Consumer(services, {
    kind: 'grade',
    slots: 2 * jobs,
    slotsPerUser: allButOne,
    handle(claim) {
      rush.noteScore();
      return gradeSubmission(services, claim, (milliseconds) => (lastWaitMs = milliseconds));
    },
  });
  const scoresAreLate = (): boolean => Math.min(scores.backlogMs, lastWaitMs) > lateScoreMs;
  const isRush = (): boolean => rush.isOn() || scores.backlogMs > backlogMs;
  const feedback: Consumer = new Consumer(services, {
    kind: 'explain',
    slots: 4 * jobs + 4,
    slotsPerUser: 1,
    async beforeEach() {
      for (let pause = 0; pause < mostPauses && scoresAreLate(); pause++) await sleep(pauseMs);
    },
    lastRank: () => (isRush() || feedback.busySlots >= allButOne ? explainRanks.failed : undefined),
    handle(claim) {
      const dueAt = performance.now() + feedbackDueMs;
      const isBehind = (): boolean =>
        feedback.isFull || (feedback.busySlots > jobs + 1 && performance.now() > dueAt);
      return explainSubmission(services, claim, () => isRush() || isBehind() || services.stopping.aborted);
    },
  });
  await Promise.all([scores.run(), feedback.run()]);
}
