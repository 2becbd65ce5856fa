import { requireResultAccess } from '../access/exercise-access.ts';
import type { User } from '../base/identity/user.ts';
import { Refusal } from '../base/refusal.ts';
import type { Reader, Row } from '../base/store/store.ts';
import { mayManageExercise } from '../exercises/ownership.ts';
import { slugOf } from '../exercises/publish.ts';
import type { Subject } from './report.ts';

/**
 * The exercise that this user may regrade, or a 404. A private one also answers to its bare name. With no user, any
 * exercise will do: whoever has the database has every right.
 */
export async function requireManagedExercise(
  db: Reader,
  user: User | undefined,
  slug: string,
): Promise<Row.Exercise> {
  const named = await db.exercise.findMany({ where: { OR: [{ slug }, { name: slug }] } });
  const managed = named.filter((exercise) => !user || mayManageExercise(user, exercise));
  const withSlug = (wanted: string): Row.Exercise | undefined => managed.find((one) => one.slug === wanted);
  const exercise = withSlug(slug) ?? withSlug(slugOf(slug, user?.id));
  if (exercise) return exercise;
  const [only, ...others] = managed;
  if (!only)
    throw new Refusal(404, `There is no published exercise "${slug}"${user ? ' that you may regrade' : ''}.`);
  if (others.length === 0) return only;
  throw new Refusal(
    409,
    `Several exercises are called ${slug}. Name one: ${managed.map((one) => one.slug).join(', ')}.`,
  );
}

/** Those whose submissions the user could also open one by one. */
export async function keepVisible<T extends Subject>(
  db: Reader,
  user: User | undefined,
  subjects: T[],
): Promise<T[]> {
  if (!user) return subjects;
  const visible: T[] = [];
  for (const subject of subjects) {
    const submission = await db.submission.findUniqueOrThrow({ where: { id: subject.submission } });
    try {
      await requireResultAccess(db, user, submission);
      visible.push(subject);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  }
  return visible;
}
