import { empty, join, sqltag as sql } from '@prisma/client/runtime/client';
import type { User } from '../base/identity/user.ts';
import type { Reader, Row } from '../base/store/store.ts';
import { loadFeedbackLevels } from '../coursework/feedback-levels.ts';
import type { CountsFor } from './counts-for.ts';

export interface HistoryEntry {
  id: number;
  exercise: { slug: string; title: string };
  createdAt: Date;
  assignments: CountsFor[];
  /** `withheld` until grades are released. */
  state: 'waiting' | 'withheld' | 'graded';
  grade: { verdict: string; score: number | null; maxScore: number } | null;
}

export interface History {
  entries: HistoryEntry[];
  /** The value of `before` that gives the next page. */
  next: number | null;
}

export interface HistoryScope {
  slug?: string | undefined;
  before?: number | undefined;
  assignmentId?: number | undefined;
}

const pageSize = 50;

/** All null where there is no grading. */
type Figures = Pick<Row.Grading, 'score' | 'maxScore' | 'isProvoked'> & { verdict: string | null };
type Listed = Figures & Pick<Row.Submission, 'id' | 'createdAt'> & HistoryEntry['exercise'];
type Tie = Figures & Pick<Row.HandIn, 'submissionId' | 'assignmentId' | 'way'> & Omit<CountsFor, 'id'>;

const figures = sql`g."verdict", g."score", g."maxScore", g."isProvoked"`;

/** One more than a page holds, if there are that many. */
function listSubmissions(
  db: Reader,
  user: User,
  { slug, before, assignmentId }: HistoryScope,
): Promise<Listed[]> {
  return db.$queryRaw`
    SELECT s."id", s."createdAt", e."slug", e."title", ${figures}
    FROM "Submission" s JOIN "Exercise" e ON e."id" = s."exerciseId"
    LEFT JOIN "Grade" c ON c."submissionId" = s."id" LEFT JOIN "Grading" g ON g."id" = c."gradingId"
    WHERE s."id" IN (
      SELECT o."id" FROM "Submission" o WHERE o."userId" = ${user.id}
        ${before === undefined ? empty : sql`AND o."id" < ${before}`}
        ${slug === undefined ? empty : sql`AND o."exerciseId" = (SELECT "id" FROM "Exercise" WHERE "slug" = ${slug})`}
        ${assignmentId === undefined ? empty : sql`AND EXISTS (SELECT 1 FROM "HandIn" WHERE "submissionId" = o."id" AND "assignmentId" = ${assignmentId})`}
      ORDER BY o."id" DESC LIMIT ${pageSize + 1})
    ORDER BY s."id" DESC`;
}

async function listTies(db: Reader, submissions: Listed[], assignmentId: number | undefined): Promise<Tie[]> {
  if (submissions.length === 0) return [];
  const ties = await db.$queryRaw<Tie[]>`
    SELECT h."submissionId", h."assignmentId", h."way", a."title", c."code" AS "course", ${figures}
    FROM "HandIn" h JOIN "Assignment" a ON a."id" = h."assignmentId" JOIN "Course" c ON c."id" = a."courseId"
    LEFT JOIN "Grading" g ON g."id" = h."gradingId"
    WHERE h."submissionId" IN (${join(submissions.map(({ id }) => id))}) ORDER BY h."assignmentId"`;
  return ties.filter((tie) => assignmentId === undefined || tie.assignmentId === assignmentId);
}

/** A user's own submissions, newest first. Within an assignment: those that count for it, as it grades and shows them. */
export async function readHistory(db: Reader, user: User, scope: HistoryScope = {}): Promise<History> {
  const rows = await listSubmissions(db, user, scope);
  const allTies = await listTies(db, rows, scope.assignmentId);
  const levelOf = await loadFeedbackLevels(db, user.id, allTies);
  const entries = rows.slice(0, pageSize).map((row): HistoryEntry => {
    const ties = allTies.filter(({ submissionId }) => submissionId === row.id);
    const entry = {
      id: row.id,
      exercise: { slug: row.slug, title: row.title },
      createdAt: row.createdAt,
      assignments: ties.map(({ assignmentId: id, title, course }) => ({ id, title, course })),
    };
    const own = scope.assignmentId !== undefined && ties[0]?.verdict ? ties[0] : row;
    const { verdict, score, maxScore, isProvoked } = own;
    if (row.verdict === null || verdict === null) return { ...entry, state: 'waiting', grade: null };
    const withheld = levelOf(ties) === 'examples-only' && (score !== null || isProvoked);
    return {
      ...entry,
      state: withheld ? 'withheld' : 'graded',
      grade: withheld ? null : { verdict, score, maxScore },
    };
  });
  return { entries, next: rows.length > pageSize ? (entries.at(-1)?.id ?? null) : null };
}
