import type { Reader, Row } from '../../store/store.ts';
import { loadAttempts, attemptsAt } from '../gradebook/attempts.ts';
import type { Obligation } from '../rules/admission.ts';
import { gradeItem } from '../rules/grade.ts';
import { termsOf, type AssignmentRules } from '../rules/terms.ts';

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
  const places = await db.member.findMany({
    where: { userId, role: 'student' },
    include: { course: true, extensions: true },
  });
  if (places.length === 0) return [];
  const items = await db.assignmentItem.findMany({
    where: {
      exerciseId: { in: exerciseIds },
      assignment: { courseId: { in: places.map((place) => place.courseId) } },
    },
    include: { assignment: true },
  });
  return places.flatMap(({ course, extensions, removedAt }) =>
    items
      .filter(({ assignment }) => assignment.courseId === course.id)
      .map(({ assignment, ...item }) => ({
        item,
        title: assignment.title,
        courseCode: course.code,
        timeZone: course.timeZone,
        former: removedAt !== null,
        terms: termsOf(
          assignment as AssignmentRules,
          course.timeZone,
          extensions.find((extension) => extension.assignmentId === assignment.id),
        ),
      })),
  );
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
