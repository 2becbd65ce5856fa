import { join } from '@prisma/client/runtime/client';
import type { Difficulty } from '../../grader/shared/exercise-version.ts';
import { listOpenExercises } from '../access/exercise-access.ts';
import type { User } from '../base/identity/user.ts';
import type { Reader } from '../base/store/store.ts';
import { ownWays } from '../coursework/attempts.ts';
import { loadFeedbackLevels } from '../coursework/feedback-levels.ts';

export const progressStates = ['new', 'submitted', 'attempted', 'solved'] as const;

export interface ExerciseProgress {
  slug: string;
  title: string;
  topic: string;
  difficulty: Difficulty;
  fixTheBug: boolean;
  version: string;
  /** `submitted` says no more than that: the score is withheld, or there is none. */
  status: (typeof progressStates)[number];
  /** Out of 100. */
  bestScore: number | null;
}

function statusOf(submitted: boolean, bestScore: number | null): ExerciseProgress['status'] {
  if (bestScore === null) return submitted ? 'submitted' : 'new';
  return bestScore >= 100 ? 'solved' : 'attempted';
}

/** The exercises that are open to a user, in order of study, with how far they have come in each. */
export async function listProgress(db: Reader, user: User): Promise<ExerciseProgress[]> {
  const exercises = await listOpenExercises(db, user);
  const set = await db.$queryRaw<{ id: number }[]>`
    SELECT DISTINCT a."id" FROM "HandIn" h JOIN "Assignment" a ON a."id" = h."assignmentId"
    WHERE h."userId" = ${user.id} AND a."feedback" = 'examples-only'`;
  const ties = set.map(({ id }) => ({ assignmentId: id, way: 'handed-in' }));
  const levelOf = await loadFeedbackLevels(db, user.id, ties);
  const withheld = ties
    .filter((tie) => levelOf([tie]) === 'examples-only')
    .map(({ assignmentId }) => assignmentId);
  const rows = await db.$queryRaw<{ exerciseId: number; best: number | null }[]>`
    SELECT g."exerciseId", MAX(CASE WHEN h."submissionId" IS NULL THEN g."score" / NULLIF(g."maxScore", 0) END) AS "best"
    FROM "Grade" g LEFT JOIN "HandIn" h
      ON h."submissionId" = g."submissionId" AND h."way" IN (${join(ownWays)}) AND h."assignmentId" IN (${join([0, ...withheld])})
    WHERE g."userId" = ${user.id} GROUP BY g."exerciseId"`;
  const bestShares = new Map(rows.map(({ exerciseId, best }) => [exerciseId, best]));
  return exercises.map(({ id, slug, title, topic, difficulty, fixTheBug, currentHash }) => {
    const share = bestShares.get(id) ?? null;
    const bestScore = share === null ? null : Math.round(share * 10_000) / 100;
    return {
      slug,
      title,
      topic,
      difficulty: difficulty as Difficulty,
      fixTheBug,
      version: currentHash,
      status: statusOf(bestShares.has(id), bestScore),
      bestScore,
    };
  });
}
