import { empty, join, sqltag as sql } from '@prisma/client/runtime/client';
import type { Reader, Row } from '../base/store/store.ts';
import { hasOpened } from './assignment.ts';
import { attemptsAt, loadAttempts } from './attempts.ts';
import { loadOwnTerms } from './own-terms.ts';
import type { Obligation } from './rules/admission.ts';
import { gradeItem } from './rules/grade.ts';

export interface SetExercise extends Obligation {
  item: Row.AssignmentItem;
  courseCode: string;
  /** The student has been removed from the course. */
  former: boolean;
}

/** Every exercise that an assignment sets for this user as a student, in any course. */
export async function loadObligations(
  db: Reader,
  userId: number,
  exercises?: Row.Exercise[],
): Promise<SetExercise[]> {
  if (exercises?.length === 0) return [];
  const items = await db.$queryRaw<Row.AssignmentItem[]>`
    SELECT i.* FROM "Member" m JOIN "Assignment" a ON a."courseId" = m."courseId"
    JOIN "AssignmentItem" i ON i."assignmentId" = a."id"
    WHERE m."userId" = ${userId} AND m."role" = 'student'
      ${exercises ? sql`AND i."exerciseId" IN (${join(exercises.map(({ id }) => id))})` : empty}
    ORDER BY i."id"`;
  const assignments = await loadOwnTerms(
    db,
    userId,
    items.map(({ assignmentId }) => assignmentId),
  );
  const isPrivate = ({ exerciseId }: Row.AssignmentItem): boolean =>
    exercises?.some(({ id, ownerId }) => id === exerciseId && ownerId !== null) ?? false;
  return assignments.flatMap(({ assignment, course, former, terms }) => {
    if (course.archivedAt && !hasOpened(assignment, course)) return [];
    return items
      .filter(({ assignmentId }) => assignmentId === assignment.id)
      .map((item) => ({
        assignmentId: assignment.id,
        item,
        terms,
        title: assignment.title,
        courseCode: course.code,
        timeZone: course.timeZone,
        archived: course.archivedAt !== null,
        isPrivate: isPrivate(item),
        isLeftBehind: isPrivate(item) && item.keptHash !== null,
        former,
      }));
  });
}

/** Attempts are counted only where they are limited. */
export async function withAttemptsUsed(
  db: Reader,
  userId: number,
  obligations: SetExercise[],
): Promise<(SetExercise & { attemptsUsed: number })[]> {
  const limited = obligations.filter(({ terms }) => terms.maxAttempts !== Infinity);
  const attempts = await loadAttempts(
    db,
    [userId],
    limited.map(({ assignmentId }) => assignmentId),
  );
  return obligations.map((obligation) => ({
    ...obligation,
    attemptsUsed: gradeItem(obligation.terms, attemptsAt(attempts, userId, obligation.item)).attemptsUsed,
  }));
}
