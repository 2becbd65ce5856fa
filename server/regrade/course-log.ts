import type { User } from '../base/identity/user.ts';
import type { Row, Transaction } from '../base/store/store.ts';
import { recorder } from '../membership/seats.ts';

/** A regrade changes the gradebook of every course that assigns the exercise, so each one's log tells of it. */
export async function logInCourses(
  tx: Transaction,
  user: User | undefined,
  exercise: Row.Exercise,
  did: 'Regraded' | 'Undid the last regrade of',
): Promise<void> {
  const courses = await tx.course.findMany({
    where: { assignments: { some: { items: { some: { exerciseId: exercise.id } } } } },
  });
  for (const course of courses) {
    await recorder(tx, { course, user: user ?? null })('exercise.regrade', `${did} ${exercise.title}.`);
  }
}
