import type { Feedback, GradeResult } from '../../grader/result.ts';
import { graderVersion } from '../../grader/version.ts';
import type { Job } from '../queue/queue.ts';
import type { Row, Transaction } from '../store/store.ts';

/** The signal that a submission's score or feedback was stored. */
export const submissionTopic = (submissionId: number): string => `submission:${submissionId}`;

/** Workers share it while they store a score or feedback. A regrade holds it alone to change what counts. */
export const gradesLock = (exerciseId: number): string => `grades:${exerciseId}`;

/** The columns of a Grading that come from its result. */
export function gradingColumns(
  result: GradeResult,
): Pick<Row.Grading, 'versionHash' | 'graderVersion' | 'verdict' | 'score' | 'maxScore' | 'result'> {
  const { version, verdict, score, maxScore } = result;
  return { versionHash: version, graderVersion, verdict, score, maxScore, result: JSON.stringify(result) };
}

/** Holds hidden details. */
export function storedResult(grading: { result: string; feedback?: { json: string } | null }): GradeResult {
  const feedback = grading.feedback ? (JSON.parse(grading.feedback.json) as Feedback) : undefined;
  return { ...(JSON.parse(grading.result) as GradeResult), ...feedback };
}

const idsPerStatement = 500;

/** Makes each of these gradings the one that counts for its submission. Nothing else adds or moves a Grade. */
export async function countGradings(tx: Transaction, gradingIds: number[]): Promise<void> {
  for (let start = 0; start < gradingIds.length; start += idsPerStatement) {
    // The ids are numbers. They are written in because the two databases mark parameters differently.
    await tx.$executeRawUnsafe(`
      INSERT INTO "Grade"
        ("submissionId", "gradingId", "userId", "exerciseId", "submittedAt", "verdict", "score", "maxScore", "mistakeId")
      SELECT s."id", g."id", s."userId", s."exerciseId", s."createdAt", g."verdict", g."score", g."maxScore", f."mistakeId"
      FROM "Grading" g
      JOIN "Submission" s ON s."id" = g."submissionId"
      LEFT JOIN "Feedback" f ON f."gradingId" = g."id"
      WHERE g."id" IN (${gradingIds.slice(start, start + idsPerStatement).join()})
      ON CONFLICT ("submissionId") DO UPDATE SET
        "gradingId" = excluded."gradingId", "verdict" = excluded."verdict", "score" = excluded."score",
        "maxScore" = excluded."maxScore", "mistakeId" = excluded."mistakeId"`);
  }
}

/** A student who has just failed needs feedback most; after a regrade, nobody is waiting for it. */
const explainRanks = { failed: 0, accepted: 1, regraded: 2 };

export function explainJob(
  submission: { id: number; userId: number },
  occasion: keyof typeof explainRanks,
): Job {
  return { submissionId: submission.id, userId: submission.userId, rank: explainRanks[occasion] };
}
