import { join } from '@prisma/client/runtime/client';
import { graderVersion } from '../../grader/parent/version.ts';
import { NO_FEEDBACK, type Feedback, type GradeResult } from '../../grader/shared/result.ts';
import type { Job } from '../base/queue/queue.ts';
import type { Reader, Row, Transaction } from '../base/store/store.ts';

/** The signal that a submission's score or feedback was stored. */
export const submissionTopic = (submissionId: number): string => `submission:${submissionId}`;

/** Workers share it while they store a score or feedback. A regrade holds it alone to change what counts. */
export const gradesLock = (exerciseId: number): string => `grades:${exerciseId}`;

/** The columns of a Grading that come from its result. */
export function gradingColumns(
  result: GradeResult,
): Pick<
  Row.Grading,
  'versionHash' | 'graderVersion' | 'verdict' | 'score' | 'maxScore' | 'result' | 'isProvoked'
> {
  const { version, verdict, score, maxScore } = result;
  return {
    versionHash: version,
    graderVersion,
    verdict,
    score,
    maxScore,
    result: JSON.stringify(result),
    isProvoked: result.onExamples !== undefined,
  };
}

/** Holds hidden details. */
export function storedResult(grading: { result: string; feedback?: { json: string } | null }): GradeResult {
  const feedback = grading.feedback ? (JSON.parse(grading.feedback.json) as Feedback) : undefined;
  // An earlier release stored fewer kinds of feedback.
  return { ...NO_FEEDBACK, ...(JSON.parse(grading.result) as GradeResult), ...feedback };
}

export interface CountingGrading {
  gradingId: number;
  exerciseId: number;
  /** Holds hidden details. */
  result: GradeResult;
  /** Whether feedback is still to be added. A grader's fault gets none. */
  needsFeedback: boolean;
  /** It has feedback, but the search for the faulty line is still to be made. */
  needsLine: boolean;
}

/** The grading that counts for a submission, or for its tie to one assignment. One query, since waiting students ask often. */
export async function findCountingGrading(
  db: Reader,
  submissionId: number,
  assignmentId = 0,
): Promise<CountingGrading | undefined> {
  const [row] = await db.$queryRaw<
    {
      gradingId: number;
      exerciseId: number;
      result: string;
      json: string | null;
      lacksLine: boolean | null;
    }[]
  >`
    SELECT g."id" AS "gradingId", c."exerciseId", g."result", f."json", f."lacksLine"
    FROM "Grade" c
    LEFT JOIN "HandIn" h ON h."submissionId" = c."submissionId" AND h."assignmentId" = ${assignmentId}
    JOIN "Grading" g ON g."id" = COALESCE(h."gradingId", c."gradingId")
    LEFT JOIN "Feedback" f ON f."gradingId" = g."id"
    WHERE c."submissionId" = ${submissionId}`;
  if (!row) return undefined;
  const { gradingId, exerciseId, json } = row;
  const result = storedResult({ result: row.result, feedback: json === null ? null : { json } });
  return {
    gradingId,
    exerciseId,
    result,
    needsFeedback: json === null && result.score !== null,
    needsLine: Boolean(row.lacksLine),
  };
}

const idsPerStatement = 500;

/** Makes each of these gradings the one that counts for its submission. Nothing else adds or moves a Grade. */
export async function countGradings(tx: Transaction, gradingIds: number[]): Promise<void> {
  for (let start = 0; start < gradingIds.length; start += idsPerStatement) {
    await tx.$executeRaw`
      INSERT INTO "Grade"
        ("submissionId", "gradingId", "userId", "exerciseId", "submittedAt", "verdict", "score", "maxScore", "mistakeId")
      SELECT s."id", g."id", s."userId", s."exerciseId", s."createdAt", g."verdict", g."score", g."maxScore", f."mistakeId"
      FROM "Grading" g
      JOIN "Submission" s ON s."id" = g."submissionId"
      LEFT JOIN "Feedback" f ON f."gradingId" = g."id"
      WHERE g."id" IN (${join(gradingIds.slice(start, start + idsPerStatement))})
      ON CONFLICT ("submissionId") DO UPDATE SET
        "gradingId" = excluded."gradingId", "verdict" = excluded."verdict", "score" = excluded."score",
        "maxScore" = excluded."maxScore", "mistakeId" = excluded."mistakeId"`;
  }
}

/** A student who has just failed needs feedback most; after a regrade, nobody is waiting for it. */
export const explainRanks = { failed: 0, lacksLine: 1, accepted: 2, regraded: 3 };

export function explainJob(
  submission: { id: number; userId: number },
  occasion: keyof typeof explainRanks,
): Job {
  return { submissionId: submission.id, userId: submission.userId, rank: explainRanks[occasion] };
}
