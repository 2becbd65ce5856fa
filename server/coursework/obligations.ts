import type { Reader, Row } from '../base/store/store.ts';
import { attemptsAt, loadAttempts } from './attempts.ts';
import type { Obligation } from './rules/admission.ts';
import { gradeItem } from './rules/grade.ts';
import { termsOf, type AssignmentRules } from './rules/terms.ts';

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
  exerciseIds?: number[],
): Promise<SetExercise[]> {
  // Asked on every page and submission, so plain practice is answered by the first query.
  const asStudent = { userId, role: 'student' };
  const items = await db.assignmentItem.findMany({
    where: { exerciseId: { in: exerciseIds }, assignment: { course: { members: { some: asStudent } } } },
  });
  if (items.length === 0) return [];
  const places = await db.member.findMany({ where: asStudent, include: { course: true, extensions: true } });
  const assignments = await db.assignment.findMany({
    where: { id: { in: [...new Set(items.map((item) => item.assignmentId))] } },
  });

  return assignments.flatMap((assignment) => {
    const place = places.find(({ courseId }) => courseId === assignment.courseId);
    if (!place) return [];
    const { code: courseCode, timeZone } = place.course;
    const extension = place.extensions.find(({ assignmentId }) => assignmentId === assignment.id);
    const terms = termsOf(assignment as AssignmentRules, timeZone, extension);
    return items
      .filter(({ assignmentId }) => assignmentId === assignment.id)
      .map((item) => ({
        item,
        terms,
        title: assignment.title,
        courseCode,
        timeZone,
        former: place.removedAt !== null,
      }));
  });
}

export async function withAttemptsUsed(
  db: Reader,
  userId: number,
  obligations: SetExercise[],
): Promise<(SetExercise & { attemptsUsed: number })[]> {
  const attempts = await loadAttempts(
    db,
    [userId],
    obligations.map(({ item }) => item.exerciseId),
  );
  return obligations.map((obligation) => {
    const { terms, item } = obligation;
    const { attemptsUsed } = gradeItem(
      terms,
      +item.countsFrom,
      attemptsAt(attempts, userId, item.exerciseId),
    );
    return { ...obligation, attemptsUsed };
  });
}
