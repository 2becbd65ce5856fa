import type { Reader, Row } from '../base/store/store.ts';
import { coursePath } from '../membership/address.ts';

/** Where an exercise of an assignment is marked. A student's page is under it, by their place's id. */
export function markingPath(course: Row.Course, assignmentId: number, slug: string): string {
  return `${coursePath(course)}/assignments/${assignmentId}/marking/${encodeURIComponent(slug)}`;
}

/** There is none once the assignment has dropped the exercise, or the account has no student's place. */
export async function findMarkingPath(
  db: Reader,
  { id, userId, exercise }: Row.Submission & { exercise: Row.Exercise },
  assignmentId: number,
): Promise<string | null> {
  const assignments = { some: { id: assignmentId, items: { some: { exerciseId: exercise.id } } } };
  const place = await db.member.findFirst({
    where: { OR: [{ userId }, { standInId: userId }], role: 'student', course: { assignments } },
    include: { course: true },
  });
  return place && `${markingPath(place.course, assignmentId, exercise.slug)}/${place.id}?submission=${id}`;
}
