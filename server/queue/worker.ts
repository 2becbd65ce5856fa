import type { Services } from '../services.ts';
import { explainSubmission } from '../submissions/explain-job.ts';
import { gradeSubmission } from '../submissions/grade-job.ts';
import { consume } from './consumer.ts';
import { waitingForSpareTime } from './spare-time.ts';

/** Grades what is queued until the process begins to stop. */
export async function runWorker(services: Services): Promise<void> {
  const { jobs } = services.grader;
  const allButOne = Math.max(1, jobs - 1);
  await Promise.all([
    consume(services, { kind: 'grade', slots: 2 * jobs, slotsPerUser: allButOne, handle: gradeSubmission }),
    // In a rush, scores and pages come first, and feedback catches up afterwards.
    consume(services, {
      kind: 'explain',
      slots: allButOne,
      slotsPerUser: 1,
      beforeEach: waitingForSpareTime(services.stopping),
      handle: explainSubmission,
    }),
  ]);
}
