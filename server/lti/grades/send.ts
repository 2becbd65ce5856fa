import type { Row, Store } from '../../base/store/store.ts';
import { scopes } from '../names.ts';
import { CallFailure } from '../platforms/call.ts';
import type { PlatformServices } from '../platforms/service.ts';

export type DueScore = Row.LtiScore & { column: Row.LtiColumn; member: Row.LtiMember };

/** Two seconds after the first failure, and twice as long after each further one. */
export function backOffMs(failures: number, longestMs: number): number {
  return Math.min(longestMs, 1000 * 2 ** failures);
}

const longestWaitMs = 3_600_000;

/** Moodle gives no reason. */
const likelyCauses =
  'Check that they are a student there, that the course has not ended, and that the assignment is still there and takes more attempts.';

/** A column's address may have a query. */
function scoresUrl(column: string): string {
  const url = new URL(column);
  url.pathname = `${url.pathname.replace(/\/$/, '')}/scores`;
  return url.href;
}

function scoreJson({ member, points, outOf, submittedAt }: DueScore): string {
  const grade = {
    scoreGiven: points,
    scoreMaximum: outOf,
    activityProgress: 'Completed',
    gradingProgress: 'FullyGraded',
    // Loaded work may be dated at a deadline that has yet to come.
    ...(submittedAt && submittedAt <= new Date() && { submission: { submittedAt } }),
  };
  const empty = { activityProgress: 'Initialized', gradingProgress: 'NotReady' };
  return JSON.stringify({
    userId: member.subject,
    timestamp: new Date(),
    ...(points === null ? empty : grade),
  });
}

class Overtaken extends Error {}

/** Stores how it went. An outage is thrown as well, since it is the whole platform that has to wait. */
export async function sendScore(
  store: Store,
  calls: PlatformServices,
  platform: Row.LtiPlatform,
  score: DueScore,
  isStillDue: () => Promise<boolean>,
): Promise<void> {
  const { columnId, memberId, dueAt } = score;
  // If it has been queued anew meanwhile, it stays queued.
  const note = (data: Partial<Row.LtiScore>): Promise<unknown> =>
    store.write((tx) => tx.ltiScore.updateMany({ where: { columnId, memberId, dueAt }, data }), {
      isRepeatable: true,
    });
  try {
    await calls.call(platform, scopes.score, async () => {
      if (!(await isStillDue())) throw new Overtaken();
      return {
        url: scoresUrl(score.column.url),
        headers: { 'Content-Type': 'application/vnd.ims.lis.v1.score+json' },
        body: scoreJson(score),
      };
    });
  } catch (error) {
    if (error instanceof Overtaken) return;
    if (!(error instanceof CallFailure)) throw error;
    const failures = score.failures + 1;
    // After an outage it goes to the back, in case it was this score that the platform choked on.
    const waitMs = error.kind === 'outage' ? 0 : backOffMs(failures, longestWaitMs);
    await note({
      failures,
      problem: error.kind === 'lasting' ? `${error.message} ${likelyCauses}` : error.message,
      dueAt: error.kind === 'lasting' ? null : new Date(Date.now() + waitMs),
    });
    if (error.kind === 'outage') throw error;
    return;
  }
  await note({ dueAt: null, failures: 0, problem: null, arrivedAt: new Date() });
}
