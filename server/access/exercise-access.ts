// Who may see and do what. Every page and API route asks here, so that none is a way round another.
import type { FeedbackLevel } from '../../grader/parent/student-view.ts';
import type { User } from '../base/identity/user.ts';
import { notFound, Refusal } from '../base/refusal.ts';
import type { Reader, Row, Transaction } from '../base/store/store.ts';
import { loadFeedbackLevels } from '../coursework/feedback-levels.ts';
import { withAttemptsUsed } from '../coursework/obligations.ts';
import { notOpenMessage, refusalOf } from '../coursework/rules/admission.ts';
import { mayManageExercise } from '../exercises/ownership.ts';
import { loadCourseAccess, teachesSubmission, type CourseAccess } from './course-access.ts';

/** `staff` sees hidden details too. */
export type ResultAccess = FeedbackLevel | 'staff';

function isOpenTo(user: User, exercise: Row.Exercise, courses: CourseAccess): boolean {
  if (mayManageExercise(user, exercise)) return true;
  return !courses.lockOn(exercise.id) && (exercise.ownerId === null || courses.isAssigned(exercise.id));
}

/** In order of study. */
export async function listOpenExercises(db: Reader, user: User): Promise<Row.Exercise[]> {
  const exercises = await db.exercise.findMany({ orderBy: [{ order: 'asc' }, { slug: 'asc' }] });
  const courses = await loadCourseAccess(db, user.id, new Date());
  return exercises.filter((exercise) => isOpenTo(user, exercise, courses));
}

/** The exercise that this user may read and run now, or a 404. A private one also answers to its bare name. */
export async function requireOpenExercise(db: Reader, user: User, slug: string): Promise<Row.Exercise> {
  return (await openExercise(db, user, slug, new Date())).exercise;
}

async function openExercise(
  db: Reader,
  user: User,
  slug: string,
  now: Date,
): Promise<{ exercise: Row.Exercise; courses: CourseAccess }> {
  const named = await db.exercise.findMany({ where: { OR: [{ slug }, { name: slug }] } });
  const courses = await loadCourseAccess(
    db,
    user.id,
    now,
    named.map(({ id }) => id),
  );
  const open = named.filter((exercise) => isOpenTo(user, exercise, courses));
  const exercise = open.find((match) => match.slug === slug) ?? (open.length === 1 ? open[0] : undefined);
  if (exercise) return { exercise, courses };
  // That a public exercise exists is no secret, so its student may as well be told when it comes back.
  const shut = named.find(({ ownerId }) => ownerId === null);
  const lock = shut && courses.lockOn(shut.id);
  throw lock ? new Refusal(404, notOpenMessage(lock)) : notFound('exercise');
}

/**
 * The exercise to store a submission for, or a Refusal. It runs inside the transaction that stores the
 * submission, with no other of this user's under way, so that what it counts stays true.
 */
export async function admitSubmission(
  tx: Transaction,
  user: User,
  slug: string,
  now: Date,
): Promise<Row.Exercise> {
  const { exercise, courses } = await openExercise(tx, user, slug, now);
  const refusal = refusalOf(
    await withAttemptsUsed(tx, user.id, courses.obligationsAt(exercise.id)),
    now.getTime(),
  );
  if (refusal) throw new Refusal(403, refusal.message);
  return exercise;
}

/** How much this user is told now about their own work, by exercise id. */
export function feedbackLevels(db: Reader, user: User): Promise<(exerciseId: number) => FeedbackLevel> {
  return loadFeedbackLevels(db, user.id);
}

/** How much of a submission's result this user may see, or a 404. */
export async function requireResultAccess(
  db: Reader,
  user: User,
  submission: Row.Submission,
): Promise<ResultAccess> {
  const { userId, exerciseId } = submission;
  if (userId === user.id) return (await loadFeedbackLevels(db, userId, [exerciseId]))(exerciseId);
  if (user.role === 'admin' || (await teachesSubmission(db, user.id, submission))) return 'staff';
  throw notFound('submission');
}
