// Who may see and do what. Every page and API route asks here, so that none is a way round another.
import type { FeedbackLevel } from '../grader/student-view.ts';
import type { User } from './accounts/users.ts';
import { notFound } from './refusal.ts';
import type { Reader, Row, Transaction } from './store/store.ts';

/** `staff` sees hidden details too. */
export type ResultAccess = FeedbackLevel | 'staff';

function isOpenTo(user: User, exercise: Row.Exercise): boolean {
  return exercise.ownerId === null || mayManageExercise(user, exercise);
}

/** Publishing over it and regrading it. */
export function mayManageExercise(user: User, exercise: Row.Exercise): boolean {
  return user.role === 'admin' || exercise.ownerId === user.id;
}

/** In order of study. */
export async function listOpenExercises(db: Reader, user: User): Promise<Row.Exercise[]> {
  const exercises = await db.exercise.findMany({ orderBy: [{ order: 'asc' }, { slug: 'asc' }] });
  return exercises.filter((exercise) => isOpenTo(user, exercise));
}

/** The exercise that this user may read and run now, or a 404. A private one also answers to its bare name. */
export async function requireOpenExercise(db: Reader, user: User, slug: string): Promise<Row.Exercise> {
  const named = await db.exercise.findMany({ where: { OR: [{ slug }, { name: slug }] } });
  const open = named.filter((exercise) => isOpenTo(user, exercise));
  const exercise = open.find((match) => match.slug === slug) ?? (open.length === 1 ? open[0] : undefined);
  if (!exercise) throw notFound('exercise');
  return exercise;
}

/**
 * The exercise to store a submission for, or a Refusal. It runs inside the transaction that stores the
 * submission, with no other of this user's under way, so that what it counts stays true.
 */
export function admitSubmission(
  tx: Transaction,
  user: User,
  slug: string,
  _now: Date,
): Promise<Row.Exercise> {
  return requireOpenExercise(tx, user, slug);
}

/** How much this user is told now about their own work, by exercise id. */
export function feedbackLevels(_db: Reader, _user: User): Promise<(exerciseId: number) => FeedbackLevel> {
  return Promise.resolve(() => 'full');
}

/** How much of a submission's result this user may see, or a 404. */
export async function requireResultAccess(
  db: Reader,
  user: User,
  submission: Row.Submission,
): Promise<ResultAccess> {
  if (submission.userId === user.id) return (await feedbackLevels(db, user))(submission.exerciseId);
  if (user.role === 'admin') return 'staff';
  throw notFound('submission');
}
