// Who may open and hand in an exercise. Every page and API route asks here, so that none is a way round another.
import type { User } from '../base/identity/user.ts';
import { notFound, Refusal } from '../base/refusal.ts';
import type { Reader, Row, Transaction } from '../base/store/store.ts';
import { withAttemptsUsed, type SetExercise } from '../coursework/obligations.ts';
import { admit, notOpenMessage, type Wanted } from '../coursework/rules/admission.ts';
import { ownsExercise } from '../exercises/ownership.ts';
import { loadCourseAccess, staffedBy, type CourseAccess } from './course-access.ts';

export interface OpenExercise {
  exercise: Row.Exercise;
  /** The assignments that set it for this user as a student. */
  obligations: SetExercise[];
}

function isOpenTo(user: User, exercise: Row.Exercise, courses: CourseAccess): boolean {
  if (ownsExercise(user, exercise)) return true;
  if (courses.lockOn(exercise.id)) return false;
  return exercise.ownerId === null ? !courses.isHiddenByCopy(exercise) : courses.isAssigned(exercise.id);
}

/** In order of study. */
export async function listOpenExercises(db: Reader, user: User): Promise<Row.Exercise[]> {
  const exercises = await db.$queryRaw<Row.Exercise[]>`SELECT * FROM "Exercise" ORDER BY "order", "slug"`;
  const courses = await loadCourseAccess(db, user.id, Date.now(), exercises);
  return exercises.filter((exercise) => isOpenTo(user, exercise, courses));
}

/**
 * The exercise that this user may read and run now, or a Refusal. A private one also answers to its bare name.
 * Within an assignment that takes work, no other assignment has a say.
 */
export async function requireOpenExercise(
  db: Reader,
  user: User,
  slug: string,
  wanted?: Wanted,
  now = Date.now(),
): Promise<OpenExercise> {
  const related = await db.$queryRaw<Row.Exercise[]>`
    SELECT * FROM "Exercise" WHERE "slug" = ${slug} OR "name" = ${slug} OR "original" = ${slug}`;
  const courses = await loadCourseAccess(db, user.id, now, related);
  const named = related.filter((exercise) => exercise.slug === slug || exercise.name === slug);
  const settingOf = ({ id }: Row.Exercise): SetExercise | undefined =>
    courses.obligationsAt(id).find(({ assignmentId }) => assignmentId === wanted);
  const open = named.filter((exercise) => (wanted ? settingOf(exercise) : isOpenTo(user, exercise, courses)));
  const exercise = open.find((match) => match.slug === slug) ?? (open.length === 1 ? open[0] : undefined);
  if (exercise) {
    const setting = settingOf(exercise);
    if (setting && setting.terms.opensAt > now) throw new Refusal(403, notOpenMessage(setting));
    // An earlier term's address must not show the next term's exam before it opens.
    const lock = setting?.isPrivate && !setting.isLeftBehind && courses.lockOn(exercise.id);
    if (lock) throw new Refusal(403, notOpenMessage(lock));
    return { exercise, obligations: courses.obligationsAt(exercise.id) };
  }
  if (wanted) {
    if (!(await isOnlyStaffOf(db, user, wanted))) throw notFound('assignment with this exercise');
    throw new Refusal(
      403,
      'Only students of its course hand in work for an assignment, and only for its own exercises.',
    );
  }
  // That a public exercise exists is no secret, so its student may as well be told when it comes back.
  const shut = named.find(({ ownerId }) => ownerId === null);
  const lock = shut && courses.lockOn(shut.id);
  throw lock ? new Refusal(404, notOpenMessage(lock)) : notFound('exercise');
}

export async function isOnlyStaffOf(db: Reader, user: User, assignmentId: number): Promise<boolean> {
  const course =
    user.role === 'admin'
      ? { members: { none: { userId: user.id, role: 'student', removedAt: null } } }
      : staffedBy(user.id);
  return (await db.assignment.count({ where: { id: assignmentId, course } })) > 0;
}

/**
 * The exercise to store a submission for and the assignments that it counts for, or a Refusal. It runs inside the
 * transaction that stores the submission, with no other of this user's under way, so that what it counts stays true.
 */
export async function admitSubmission(
  tx: Transaction,
  user: User,
  { slug, assignment }: { slug: string; assignment?: Wanted },
  now: Date,
): Promise<{ exercise: Row.Exercise; assignmentIds: number[] }> {
  const { exercise, obligations } = await requireOpenExercise(tx, user, slug, assignment, +now);
  const { countsFor, rejection } = admit(await withAttemptsUsed(tx, user.id, obligations), assignment, +now);
  if (rejection) throw new Refusal(403, rejection.message);
  return { exercise, assignmentIds: countsFor.map(({ assignmentId }) => assignmentId) };
}
