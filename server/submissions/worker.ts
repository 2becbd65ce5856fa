import { consume } from '../base/queue/consumer.ts';
import { waitingForSpareTime } from '../base/queue/spare-time.ts';
import type { Services } from '../base/services.ts';
import { explainSubmission } from './explain-job.ts';
import { gradeSubmission } from './grade-job.ts';

/** Grades what is queued until the process begins to stop. */
export async function runWorker(services: Services): Promise<void> {
  const { jobs } = services.grader;
  const allButOne = Math.max(1, jobs - 1);
  await Promise.all([
    consume(services, {
      kind: 'grade',
      slots: 2 * jobs,
      slotsPerUser: allButOne,
      handle: (claim) => gradeSubmission(services, claim),
    }),
    // In a rush, scores and pages come first, and feedback catches up afterwards.
    consume(services, {
      kind: 'explain',
      slots: allButOne,
      slotsPerUser: 1,
      beforeEach: waitingForSpareTime(services.stopping),
      handle: (claim) => explainSubmission(services, claim),
    }),
  ]);
}
