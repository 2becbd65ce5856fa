import type { Reader, Row } from '../base/store/store.ts';
import { hasOpened } from './assignment.ts';
import { attemptsAt, loadAttempts } from './attempts.ts';
import type { Obligation } from './rules/admission.ts';
import { gradeItem } from './rules/grade.ts';
import { termsOf, type AssignmentRules, type Terms } from './rules/terms.ts';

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
  // Asked on every page and submission, so plain practice is answered by the first query.
  const asStudent = { userId, role: 'student' };
  const items = await db.assignmentItem.findMany({
    where: {
      exerciseId: { in: exercises?.map(({ id }) => id) },
      assignment: { course: { members: { some: asStudent } } },
    },
  });
  if (items.length === 0) return [];
  const assignments = await loadOwnTerms(db, userId, {
    id: { in: [...new Set(items.map((item) => item.assignmentId))] },
  });
  const isPrivate = ({ exerciseId }: Row.AssignmentItem): boolean =>
    exercises?.some(({ id, ownerId }) => id === exerciseId && ownerId !== null) ?? false;
  return assignments.flatMap(({ assignment, course, place, terms }) => {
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
        former: place?.removedAt !== null,
      }));
  });
}

export interface OwnTerms {
  assignment: Row.Assignment;
  course: Row.Course;
  place: Row.Member | undefined;
  terms: Terms;
}

/** These assignments' rules as they hold for one user, oldest assignment first. */
export async function loadOwnTerms(
  db: Reader,
  userId: number,
  where: Row.Prisma.AssignmentWhereInput,
): Promise<OwnTerms[]> {
  const assignments = await db.assignment.findMany({
    where,
    include: { course: true, sections: true },
    orderBy: { id: 'asc' },
  });
  if (assignments.length === 0) return [];
  const places = await db.member.findMany({ where: { userId }, include: { extensions: true } });
  return assignments.map(({ course, ...assignment }) => {
    const place = places.find(({ courseId }) => courseId === course.id);
    const extension = place?.extensions.find(({ assignmentId }) => assignmentId === assignment.id);
    return {
      assignment,
      course,
      place,
      terms: termsOf(assignment as AssignmentRules, course.timeZone, extension, place?.section),
    };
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
