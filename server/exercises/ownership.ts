import type { User } from '../base/identity/user.ts';
import type { Row } from '../base/store/store.ts';

/** Publishing over it and regrading it. */
export function mayManageExercise(user: User, exercise: Row.Exercise): boolean {
  return user.role === 'admin' || exercise.ownerId === user.id;
}
