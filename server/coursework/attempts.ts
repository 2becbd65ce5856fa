import { join, raw, type Sql } from '@prisma/client/runtime/client';
import type { Reader, Row } from '../base/store/store.ts';
import type { Attempt } from './rules/grade.ts';

/** The first two were never practice: they are the course's own, and follow its level of feedback. */
export const ways = ['handed-in', 'loaded', 'taken-in', 'counted'] as const;
export const ownWays: string[] = ways.slice(0, 2);

export interface StoredAttempt extends Attempt {
  submissionId: number;
  way: (typeof ways)[number];
}

/** By user, then by assignment and exercise, oldest first. */
export type Attempts = Map<number, Map<string, StoredAttempt[]>>;

export function attemptsAt(
  attempts: Attempts,
  userId: number | null,
  item: Row.AssignmentItem,
): StoredAttempt[] {
  return (userId !== null && attempts.get(userId)?.get(`${item.assignmentId}:${item.exerciseId}`)) || [];
}

/** Whole numbers are much quicker to print than fractions. */
const precision = 1e9;

const percentIn = (row: string): Sql =>
  raw(
    `CAST(CAST(ROUND(${row}."score" * ${100 * precision} / NULLIF(${row}."maxScore", 0)) AS BIGINT) AS TEXT)`,
  );

/**
 * The database joins each user's hand-ins into one string, since the client spends far longer on making
 * 200,000 rows than on finding them.
 */
export async function loadAttempts(
  db: Reader,
  userIds: number[],
  assignmentIds: number[],
): Promise<Attempts> {
  if (userIds.length === 0 || assignmentIds.length === 0) return new Map();
  const rows = await db.$queryRaw<{ userId: number; packed: string }[]>`
    SELECT h."userId", string_agg(
      h."submissionId" || ',' || h."assignmentId" || ':' || h."exerciseId" || ',' || CAST(h."submittedAt" AS TEXT) || ',' ||
      COALESCE(CASE
        WHEN h."awaitsGrading" THEN NULL
        WHEN h."gradingId" IS NULL THEN ${percentIn('g')}
        ELSE (SELECT ${percentIn('own')} FROM "Grading" own WHERE own."id" = h."gradingId") END, '') ||
      CASE WHEN h."way" = 'handed-in' THEN '' ELSE ',' || h."way" || ',' || COALESCE(CAST(h."countedAt" AS TEXT), '') END,
      ';') AS "packed"
    FROM "HandIn" h LEFT JOIN "Grade" g ON g."submissionId" = h."submissionId"
    WHERE h."userId" IN (${join(userIds)}) AND h."assignmentId" IN (${join(assignmentIds)})
    GROUP BY h."userId"`;
  const faults = await db.$queryRaw<Pick<Row.Grading, 'submissionId' | 'isProvoked'>[]>`
    SELECT "submissionId", "isProvoked" FROM "Grading" WHERE "verdict" = 'grader-error' AND "regradeRunId" IS NULL`;
  const provokedById = new Map(faults.map(({ submissionId, isProvoked }) => [submissionId, isProvoked]));
  return new Map(rows.map(({ userId, packed }) => [userId, unpack(packed, provokedById)]));
}

/** SQLite's text states that it is UTC, and PostgreSQL's does not. */
const parseTime = (text: string): number =>
  Date.parse(text.includes('T') ? text : `${text.replace(' ', 'T')}Z`);

function unpack(packed: string, faults: Map<number, boolean>): Map<string, StoredAttempt[]> {
  const byItem = new Map<string, StoredAttempt[]>();
  for (const record of packed.split(';')) {
    const [id, item = '', time = '', percent, way = 'handed-in', countedAt] = record.split(',');
    const submissionId = Number(id);
    const provoked = faults.get(submissionId);
    const attempt = {
      submissionId,
      at: parseTime(time),
      percent: percent ? Number(percent) / precision : null,
      faulted: provoked !== undefined,
      provoked,
      way: way as StoredAttempt['way'],
      wasPractice: way !== 'handed-in',
      countedAt: countedAt ? parseTime(countedAt) : undefined,
    };
    const earlier = byItem.get(item);
    if (earlier) earlier.push(attempt);
    else byItem.set(item, [attempt]);
  }
  for (const attempts of byItem.values())
    attempts.sort((a, b) => a.at - b.at || a.submissionId - b.submissionId);
  return byItem;
}
