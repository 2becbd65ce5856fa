import type { Reader } from '../base/store/store.ts';
import type { Attempt } from './rules/grade.ts';

export interface StoredAttempt extends Attempt {
  submissionId: number;
}

/** By user, then by exercise, oldest first. */
export type Attempts = Map<number, Map<number, StoredAttempt[]>>;

export function attemptsAt(attempts: Attempts, userId: number | null, exerciseId: number): StoredAttempt[] {
  return (userId !== null && attempts.get(userId)?.get(exerciseId)) || [];
}

/**
 * The database joins each user's submissions into one string, since the client spends far longer on making
 * 200,000 rows than on finding them. The ids are numbers, written in because the databases mark parameters differently.
 */
export async function loadAttempts(db: Reader, userIds: number[], exerciseIds: number[]): Promise<Attempts> {
  if (userIds.length === 0 || exerciseIds.length === 0) return new Map();
  const rows = await db.$queryRawUnsafe<{ userId: number | bigint; packed: string }[]>(`
    SELECT s."userId", string_agg(
      s."id" || ',' || s."exerciseId" || ',' || CAST(s."createdAt" AS TEXT) || ','
        || COALESCE(CAST(CAST(ROUND(g."score" * ${100 * precision} / NULLIF(g."maxScore", 0)) AS BIGINT) AS TEXT), ''),
      ';') AS "packed"
    FROM "Submission" s LEFT JOIN "Grade" g ON g."submissionId" = s."id"
    WHERE s."userId" IN (${userIds.join()}) AND s."exerciseId" IN (${exerciseIds.join()})
    GROUP BY s."userId"`);
  const faults = await db.grading.findMany({
    where: { verdict: 'grader-error', regradeRunId: null },
    select: { submissionId: true },
  });
  const faulted = new Set(faults.map(({ submissionId }) => submissionId));
  return new Map(rows.map(({ userId, packed }) => [Number(userId), unpack(packed, faulted)]));
}

/** Whole numbers are much quicker to print than fractions. */
const precision = 1e9;

function unpack(packed: string, faulted: Set<number>): Map<number, StoredAttempt[]> {
  const byExercise = new Map<number, StoredAttempt[]>();
  for (const record of packed.split(';')) {
    const [id, exercise, time = '', percent] = record.split(',');
    const submissionId = Number(id);
    const attempt = {
      submissionId,
      // SQLite's text states that it is UTC, and PostgreSQL's does not.
      at: Date.parse(time.includes('T') ? time : `${time.replace(' ', 'T')}Z`),
      percent: percent ? Number(percent) / precision : null,
      faulted: faulted.has(submissionId),
    };
    const earlier = byExercise.get(Number(exercise));
    if (earlier) earlier.push(attempt);
    else byExercise.set(Number(exercise), [attempt]);
  }
  for (const attempts of byExercise.values())
    attempts.sort((a, b) => a.at - b.at || a.submissionId - b.submissionId);
  return byExercise;
}
