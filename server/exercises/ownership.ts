// Who may publish over an exercise, and regrade it.
import type { User } from '../base/identity/user.ts';
import type { Reader, Row } from '../base/store/store.ts';
import { taughtBy } from '../membership/seats.ts';

export function isAuthor(user: User): boolean {
  return user.role !== 'student';
}

export function ownsExercise(user: User, exercise: Row.Exercise): boolean {
  return user.role === 'admin' || (exercise.ownerId === user.id && isAuthor(user));
}

/** Its owner may; and so may the instructors of a course that sets it, once its owner no longer teaches there. */
export async function loadManaged(db: Reader, user: User): Promise<(exercise: Row.Exercise) => boolean> {
  const teaching = { role: 'instructor', removedAt: null, user: { role: 'instructor' } };
  const items = isAuthor(user)
    ? await db.assignmentItem.findMany({
        where: {
          exercise: { owner: { id: { not: user.id }, role: { not: 'admin' } } },
          assignment: { course: taughtBy(user.id) },
        },
        include: {
          exercise: true,
          assignment: { include: { course: { include: { members: { where: teaching } } } } },
        },
      })
    : [];
  const left = items.filter(
    ({ exercise, assignment }) =>
      !assignment.course.members.some(({ userId }) => userId === exercise.ownerId),
  );
  return (exercise) =>
    ownsExercise(user, exercise) || left.some(({ exerciseId }) => exerciseId === exercise.id);
}
