import { join } from '@prisma/client/runtime/client';
import type { Reader, Row } from '../base/store/store.ts';
import { termsOf, type AssignmentRules, type Terms } from './rules/terms.ts';

export interface OwnTerms {
  assignment: Row.Assignment;
  course: Pick<Row.Course, 'code' | 'timeZone' | 'archivedAt'>;
  /** The user has been removed from the course, or was never in it. */
  former: boolean;
  terms: Terms;
}

/** An assignment with its course, the user's place there and their extension, once for each section's due time. */
type Joined = Row.Assignment &
  OwnTerms['course'] & {
    memberId: number | null;
    removedAt: Date | null;
    ownSection: string | null;
    extendedTo: Date | null;
    extraAttempts: number | null;
    section: string | null;
    sectionDueAt: Date | null;
  };

function toOwnTerms(rows: Joined[]): OwnTerms {
  const row = rows[0]!;
  const sections = rows.flatMap(({ section, sectionDueAt: dueAt }) =>
    section !== null && dueAt ? { section, dueAt } : [],
  );
  const extension = { dueAt: row.extendedTo, extraAttempts: row.extraAttempts ?? 0 };
  return {
    assignment: row,
    course: row,
    former: row.memberId === null || row.removedAt !== null,
    terms: termsOf({ ...(row as AssignmentRules), sections }, row.timeZone, extension, row.ownSection),
  };
}

/** These assignments' rules as they hold for one user, oldest assignment first. */
export async function loadOwnTerms(db: Reader, userId: number, assignmentIds: number[]): Promise<OwnTerms[]> {
  if (assignmentIds.length === 0) return [];
  const rows = await db.$queryRaw<Joined[]>`
    SELECT a.*, c."code", c."timeZone", c."archivedAt", m."id" AS "memberId", m."removedAt", m."section" AS "ownSection",
      x."dueAt" AS "extendedTo", x."extraAttempts", s."section", s."dueAt" AS "sectionDueAt"
    FROM "Assignment" a JOIN "Course" c ON c."id" = a."courseId"
    LEFT JOIN "Member" m ON m."courseId" = a."courseId" AND m."userId" = ${userId}
    LEFT JOIN "Extension" x ON x."assignmentId" = a."id" AND x."memberId" = m."id"
    LEFT JOIN "SectionDue" s ON s."assignmentId" = a."id"
    WHERE a."id" IN (${join([...new Set(assignmentIds)])}) ORDER BY a."id"`;
  return [...Map.groupBy(rows, ({ id }) => id).values()].map(toOwnTerms);
}
