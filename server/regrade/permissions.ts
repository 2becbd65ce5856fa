import { InputError } from '../../grader/shared/input-error.ts';
import type { User } from '../base/identity/user.ts';
import { Refusal } from '../base/refusal.ts';
import type { Reader, Row } from '../base/store/store.ts';
import { isAuthor, loadManaged } from '../exercises/ownership.ts';
import { slugOf } from '../exercises/publish.ts';
import { findCourse, refuseIfArchived, requireRole, requireSeat } from '../membership/seats.ts';
import type { Limit } from '../submissions/regrade-scope.ts';

export interface RegradeLimit {
  /** A course's code. */
  course?: string | undefined;
  /** The id of one of its assignments. */
  assignment?: number | undefined;
}

/**
 * The exercise that this user may regrade and how far, or a Refusal. An instructor may regrade within their course
 * whatever it sets. With no user, anything will do: whoever has the database has every right.
 */
export async function requireRegradeRight(
  db: Reader,
  user: User | undefined,
  slug: string,
  asked: RegradeLimit,
): Promise<{ exercise: Row.Exercise; limit: Limit }> {
  const named = { OR: [{ slug }, { name: slug }] };
  if (asked.course === undefined) {
    if (asked.assignment !== undefined)
      throw new InputError('To regrade one assignment, name its course too.');
    const exercises = await db.exercise.findMany({ where: named });
    const managed = user ? exercises.filter(await loadManaged(db, user)) : exercises;
    return { exercise: chooseOne(managed, slug, user, user ? ' that you may regrade' : ''), limit: {} };
  }
  const course = user
    ? requireRole(await requireSeat(db, user, asked.course), 'instructor').course
    : await findCourse(db, asked.course);
  if (!course) throw new Refusal(404, `There is no course ${asked.course}.`);
  refuseIfArchived(course);
  const set = await db.exercise.findMany({
    where: { ...named, items: { some: { assignment: { id: asked.assignment, courseId: course.id } } } },
  });
  // A private exercise is for authors alone to regrade; a bundled one's new version may be taken by any instructor.
  const allowed = set.filter(({ ownerId }) => !user || isAuthor(user) || ownerId === null);
  return {
    exercise: chooseOne(allowed, slug, user, ` that you may regrade in ${course.code}`),
    limit: { course, assignmentId: asked.assignment },
  };
}

/** A private exercise also answers to its bare name. */
function chooseOne(
  exercises: Row.Exercise[],
  slug: string,
  user: User | undefined,
  which: string,
): Row.Exercise {
  const withSlug = (wanted: string): Row.Exercise | undefined => exercises.find((one) => one.slug === wanted);
  const exercise = withSlug(slug) ?? withSlug(slugOf(slug, user?.id));
  if (exercise) return exercise;
  const [only, ...others] = exercises;
  if (!only) throw new Refusal(404, `There is no published exercise "${slug}"${which}.`);
  if (others.length === 0) return only;
  throw new Refusal(
    409,
    `Several exercises are called ${slug}. Name one: ${exercises.map((one) => one.slug).join(', ')}.`,
  );
}
