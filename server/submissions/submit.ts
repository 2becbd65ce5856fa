import { admitSubmission } from '../access/exercise-access.ts';
import type { User } from '../base/identity/user.ts';
import { jobTopic, scoreRank } from '../base/queue/queue.ts';
import { Refusal, tooMany } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import type { Row, Reader, Transaction } from '../base/store/store.ts';
import type { Wanted } from '../coursework/rules/admission.ts';
import { refuseWastedAttempt } from './check-first.ts';
import { findSubmission } from './stored-submission.ts';
import { hashSource, refuseBadSource, storeSource } from './sources.ts';

export interface NewSubmission {
  slug: string;
  source: string;
  assignment?: Wanted;
  /** Sending the same one again gives the first submission's id, and stores nothing. */
  idempotencyKey?: string | undefined;
  /** The submission's time, however long it then waits to be stored. Default: now. */
  arrivedAt?: Date;
  /** Refuse code that cannot run, where it would use a limited attempt. */
  checkFirst?: boolean | undefined;
}

export const submissionsLock = (userId: number): string => `submissions:${userId}`;

const minuteMs = 60_000;
/** Each of a student's submissions in the last minute puts their next this far back in the queue. */
const secondsPerRecent = 10;

async function findEarlier(tx: Reader, userId: number, wanted: NewSubmission): Promise<number | undefined> {
  const { slug, source, assignment, idempotencyKey } = wanted;
  if (idempotencyKey === undefined) return undefined;
  const [found] = await tx.$queryRaw<{ id: number }[]>`
    SELECT "id" FROM "Submission" WHERE "userId" = ${userId} AND "idempotencyKey" = ${idempotencyKey}`;
  const earlier = found && (await findSubmission(tx, found.id));
  if (!earlier) return undefined;
  const sameExercise = [earlier.exercise.slug, earlier.exercise.name].includes(slug);
  const samePurpose =
    assignment === undefined ||
    (assignment === null
      ? earlier.isPractice
      : earlier.handIns.some((tie) => tie.assignmentId === assignment));
  if (sameExercise && samePurpose && earlier.sourceHash === hashSource(source)) return earlier.id;
  throw new Refusal(422, 'This Idempotency-Key was already used for a different submission. Send a new key.');
}

/** Counted from what is stored, so that the limit is exact across processes and restarts. */
async function countLastMinute(tx: Transaction, userId: number, now: Date, limit: number): Promise<number> {
  const since = new Date(now.getTime() - minuteMs);
  const [row] = await tx.$queryRaw<{ count: bigint }[]>`
    SELECT COUNT(*) AS "count" FROM "Submission" WHERE "userId" = ${userId} AND "createdAt" > ${since}`;
  const count = Number(row?.count);
  if (count < limit) return count;
  const oldest = await tx.submission.findFirstOrThrow({
    where: { userId, createdAt: { gt: since } },
    orderBy: { createdAt: 'asc' },
  });
  throw tooMany('submissions', oldest.createdAt.getTime() - since.getTime());
}

/** With its ties, which say once and for all what it was handed in for. Gives its id. */
export async function storeSubmission(
  tx: Transaction,
  data: Pick<Row.Submission, 'userId' | 'exerciseId' | 'sourceHash' | 'createdAt'> & {
    idempotencyKey?: string | undefined;
  },
  assignmentIds: number[],
): Promise<number> {
  const { userId, exerciseId, sourceHash, idempotencyKey = null, createdAt } = data;
  const [{ id: submissionId }] = await tx.$queryRaw<[{ id: number }]>`
    INSERT INTO "Submission" ("userId", "exerciseId", "sourceHash", "idempotencyKey", "createdAt", "isPractice")
    VALUES (${userId}, ${exerciseId}, ${sourceHash}, ${idempotencyKey}, ${createdAt}, ${assignmentIds.length === 0})
    RETURNING "id"`;
  for (const assignmentId of assignmentIds)
    await tx.$executeRaw`
      INSERT INTO "HandIn" ("submissionId", "assignmentId", "userId", "exerciseId", "submittedAt", "way")
      VALUES (${submissionId}, ${assignmentId}, ${userId}, ${exerciseId}, ${createdAt}, 'handed-in')`;
  return submissionId;
}

/** A request that waited out a stall is dated early, which must not put it before an opening. */
async function admitOnArrival(
  tx: Transaction,
  user: User,
  submission: NewSubmission,
  arrivedAt: Date,
): Promise<Awaited<ReturnType<typeof admitSubmission>> & { createdAt: Date }> {
  const admitAt = async (createdAt: Date): ReturnType<typeof admitOnArrival> => ({
    ...(await admitSubmission(tx, user, submission, createdAt)),
    createdAt,
  });
  return admitAt(arrivedAt).catch((error: unknown) => {
    if (error instanceof Refusal) return admitAt(new Date());
    throw error;
  });
}

/** Stores a submission and its job together, and gives its id once they are durable. */
export async function submit(services: Services, user: User, submission: NewSubmission): Promise<number> {
  const { store, queue, signals, settings } = services;
  const { source, idempotencyKey, arrivedAt = new Date() } = submission;
  const userId = user.id;
  refuseBadSource(source);
  if (submission.checkFirst && (await findEarlier(store.read, userId, submission)) === undefined)
    await refuseWastedAttempt(services, user, submission, +arrivedAt);
  const submissionId = await store.write(
    async (tx) => {
      const earlierId = await findEarlier(tx, userId, submission);
      if (earlierId !== undefined) return earlierId;
      const { exercise, assignmentIds, createdAt } = await admitOnArrival(tx, user, submission, arrivedAt);
      const recent = await countLastMinute(tx, userId, createdAt, settings.perMinute.submissions);
      const sourceHash = await storeSource(tx, source);
      const id = await storeSubmission(
        tx,
        { userId, exerciseId: exercise.id, sourceHash, idempotencyKey, createdAt },
        assignmentIds,
      );
      const rank = scoreRank(createdAt, recent * secondsPerRecent);
      await queue.add(tx, 'grade', [{ submissionId: id, userId, rank }]);
      return id;
    },
    { lock: submissionsLock(userId) },
  );
  signals.send(jobTopic('grade'));
  return submissionId;
}
