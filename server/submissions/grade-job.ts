import { join, raw } from '@prisma/client/runtime/client';
import type { GradeResult } from '../../grader/shared/result.ts';
import { jobTopic, type Claim } from '../base/queue/queue.ts';
import type { Services } from '../base/services.ts';
import type { Reader, Row, Transaction } from '../base/store/store.ts';
import { notePlatformChange } from '../membership/platform.ts';
import { countGradings, explainJob, gradesLock, gradingColumns, submissionTopic } from './gradings.ts';
import { sourceText } from './sources.ts';

interface Task extends Pick<Row.Submission, 'id' | 'userId' | 'exerciseId' | 'createdAt'> {
  bytes: Uint8Array;
}

/** A version that the submission is still to be graded against: for an assignment, or as practice. */
interface Need {
  hash: string;
  assignmentId: number | null;
  /** The submission's Grade, if it has one: it was practice, and has been taken in since. */
  gradeId: number | null;
  /** The assignment's course, if a learning platform takes its grades. */
  platformCourseId: number | null;
}

async function readTask(db: Reader, submissionId: number): Promise<Task | undefined> {
  const [task] = await db.$queryRaw<Task[]>`
    SELECT s."id", s."userId", s."exerciseId", s."createdAt", c."bytes"
    FROM "Submission" s JOIN "Source" c ON c."hash" = s."sourceHash" WHERE s."id" = ${submissionId}`;
  return task;
}

function readNeeds(db: Reader, submissionId: number): Promise<Need[]> {
  return db.$queryRaw<Need[]>`
    SELECT COALESCE(i."keptHash", e."currentHash") AS "hash", h."assignmentId", g."gradingId" AS "gradeId",
      (SELECT l."courseId" FROM "LtiColumn" l WHERE l."assignmentId" = h."assignmentId" LIMIT 1) AS "platformCourseId"
    FROM "Submission" s JOIN "Exercise" e ON e."id" = s."exerciseId"
    LEFT JOIN "Grade" g ON g."submissionId" = s."id"
    LEFT JOIN "HandIn" h ON h."submissionId" = s."id"
    LEFT JOIN "AssignmentItem" i ON i."assignmentId" = h."assignmentId" AND i."exerciseId" = s."exerciseId"
    WHERE s."id" = ${submissionId} AND (g."gradingId" IS NULL OR h."awaitsGrading")
    ORDER BY h."assignmentId"`;
}

async function addGrading(tx: Transaction, submissionId: number, result: GradeResult): Promise<number> {
  const columns = { submissionId, createdAt: new Date(), ...gradingColumns(result) };
  const [{ id }] = await tx.$queryRaw<[{ id: number }]>`
    INSERT INTO "Grading" ("${raw(Object.keys(columns).join('", "'))}") VALUES (${join(Object.values(columns))}) RETURNING "id"`;
  return id;
}

/** The first grading becomes the submission's Grade. An assignment that needs another holds its own. */
async function storeGradings(
  tx: Transaction,
  submissionId: number,
  needs: Need[],
  results: Map<string, GradeResult>,
): Promise<void> {
  let hasGrade = needs[0]!.gradeId !== null;
  for (const [hash, sharing] of Map.groupBy(needs, (need) => need.hash)) {
    const gradingId = await addGrading(tx, submissionId, results.get(hash)!);
    if (hasGrade) {
      const where = {
        submissionId,
        assignmentId: { in: sharing.flatMap(({ assignmentId }) => assignmentId ?? []) },
      };
      await tx.handIn.updateMany({ where, data: { gradingId, awaitsGrading: false } });
    } else {
      await countGradings(tx, [gradingId]);
      hasGrade = true;
    }
  }
}

function record(
  { store, queue }: Services,
  claim: Claim,
  submission: Task,
  results: Map<string, GradeResult>,
): Promise<'recorded' | 'already-graded' | 'outdated'> {
  return store.write(
    async (tx) => {
      // A regrade may already be past this submission, so a version published meanwhile must be met here.
      const wanted = await readNeeds(tx, submission.id);
      if (wanted.some(({ hash }) => !results.has(hash))) return 'outdated';
      // Of two workers with this job, the second waits here until the first has committed.
      await claim.finish(tx);
      const isStillWanted = (await readNeeds(tx, submission.id)).length > 0;
      if (!isStillWanted || wanted.length === 0) return 'already-graded';
      await storeGradings(tx, submission.id, wanted, results);
      for (const { platformCourseId } of wanted)
        if (platformCourseId !== null) await notePlatformChange(tx, platformCourseId, submission.userId);
      const verdicts = [...results.values()].map(({ verdict }) => verdict);
      if (verdicts.some((verdict) => verdict !== 'grader-error')) {
        await queue.add(tx, 'explain', [
          explainJob(submission, verdicts[0] === 'accepted' ? 'accepted' : 'failed'),
        ]);
      }
      return 'recorded';
    },
    { sharedLock: gradesLock(submission.exerciseId), isRepeatable: true },
  );
}

/** Gives a submission its first score in each assignment. However often it is called, each version adds one grading. */
export async function gradeSubmission(
  services: Services,
  claim: Claim,
  noteWait?: (milliseconds: number) => void,
): Promise<boolean> {
  const { store, grader, versions, signals, metrics, log, stopping } = services;
  const { submissionId } = claim;
  const submission = await readTask(store.read, submissionId);
  if (!submission) throw new Error('The submission is gone, as after a restore.');
  noteWait?.(Date.now() - submission.createdAt.getTime());
  const results = new Map<string, GradeResult>();
  for (const hash of new Set((await readNeeds(store.read, submissionId)).map((need) => need.hash))) {
    const result = await grader.grade(await versions.get(hash), sourceText(submission));
    // A service manager may signal the sandbox processes along with this one.
    if (result.verdict === 'grader-error' && stopping.aborted) return false;
    results.set(hash, result);
  }

  const outcome = await record(services, claim, submission, results);
  if (outcome === 'outdated') return gradeSubmission(services, claim, noteWait);
  if (outcome === 'already-graded') return true;

  signals.send(submissionTopic(submissionId));
  signals.send(jobTopic('explain'));
  const milliseconds = Date.now() - submission.createdAt.getTime();
  metrics.scoreSeconds.observe(milliseconds / 1000);
  for (const { verdict } of results.values()) {
    metrics.verdicts.inc({ verdict });
    log[verdict === 'grader-error' ? 'error' : 'info']({ submissionId, verdict, milliseconds }, 'graded');
  }
  return true;
}
