// Who may write exercises, and whose files they may read.
import type { User } from '../base/identity/user.ts';
import { notFound, Refusal } from '../base/refusal.ts';
import type { Reader, Row } from '../base/store/store.ts';
import { loadObligations } from '../coursework/obligations.ts';
import { isAuthor, loadManaged, ownsExercise } from '../exercises/ownership.ts';
import { taughtBy } from '../membership/seats.ts';

export function requireAuthor(user: User): void {
  if (!isAuthor(user)) throw new Refusal(403, 'Only an instructor or an administrator may write exercises.');
}

/** An exercise that this user may publish over. */
export async function requireOwnExercise(db: Reader, user: User, slug: string): Promise<Row.Exercise> {
  const exercise = await db.exercise.findUnique({ where: { slug } });
  if (!exercise || !(await loadManaged(db, user))(exercise)) throw notFound('exercise');
  return exercise;
}

/**
 * The public exercises, the user's own, and those set in a course that they teach. A copy holds the reference and
 * the hidden tests, so none is offered that this user has been set as a student.
 */
export async function listCopyable(db: Reader, user: User): Promise<Row.Exercise[]> {
  const exercises = await db.exercise.findMany({
    where: {
      OR: [
        { ownerId: null },
        { ownerId: user.id },
        { items: { some: { assignment: { course: taughtBy(user.id) } } } },
      ],
    },
    orderBy: [{ order: 'asc' }, { slug: 'asc' }],
  });
  const homework = new Set((await loadObligations(db, user.id)).map(({ item }) => item.exerciseId));
  return exercises.filter((exercise) => ownsExercise(user, exercise) || !homework.has(exercise.id));
}
