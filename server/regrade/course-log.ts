import type { User } from '../base/identity/user.ts';
import type { Transaction } from '../base/store/store.ts';
import { recorder } from '../membership/seats.ts';
import type { Scope } from '../submissions/regrade-scope.ts';

/** A regrade changes the gradebook of each course that it covers, so each one's log tells of it. */
export async function logInCourses(
  tx: Transaction,
  user: User | undefined,
  { courses }: Scope,
  summary: string,
): Promise<void> {
  for (const course of new Map([...courses.values()].map((each) => [each.id, each])).values()) {
    await recorder(tx, { course, user: user ?? null })('exercise.regrade', summary);
  }
}
