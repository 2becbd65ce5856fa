// A link that was copied on the platform still names the assignment of the course that it came from.
import type { User } from '../../base/identity/user.ts';
import { Refusal } from '../../base/refusal.ts';
import type { Reader, Row, Store } from '../../base/store/store.ts';
import { copyAssignment } from '../../courses/next-term.ts';
import { hasOpened, withItems, type Assignment } from '../../coursework/assignment.ts';
import { changeCourse, taughtBy, type Seat } from '../../membership/seats.ts';

export interface Original {
  assignment: Assignment;
  course: Row.Course;
  /** Then all of its course may be copied. */
  isTaught: boolean;
}

/**
 * A student can read a link's key, and may be an instructor elsewhere. So to somebody who does not teach the original
 * it gives only what a student has seen: an assignment that has opened, with no private exercise.
 */
export async function findOriginal(db: Reader, user: User, linkKey: string): Promise<Original | undefined> {
  const newest = async (where: Row.Prisma.AssignmentWhereInput, isTaught: boolean): Promise<Original[]> =>
    (
      await db.assignment.findMany({
        where: { linkKey, ...where },
        include: { ...withItems, course: true },
        orderBy: { id: 'desc' },
      })
    ).map(({ course, ...assignment }) => ({ course, assignment: assignment as Assignment, isTaught }));
  const [taught] = await newest({ course: taughtBy(user.id) }, true);
  const isPublic = { items: { every: { exercise: { ownerId: null } } } };
  return (
    taught ?? (await newest(isPublic, false)).find(({ assignment, course }) => hasOpened(assignment, course))
  );
}

/** Whole weeks, so that the first of its assignments opens within the past one. */
export async function suggestShift(db: Reader, where: Row.Prisma.AssignmentWhereInput): Promise<number> {
  const { _min } = await db.assignment.aggregate({ where, _min: { opensAt: true } });
  return (
    7 * Math.max(0, Math.floor((Date.now() - Number(_min.opensAt ?? Date.now())) / (7 * 24 * 3_600_000)))
  );
}

export async function requireOriginal(db: Reader, user: User, linkKey: string): Promise<Original> {
  const original = await findOriginal(db, user, linkKey);
  if (original) return original;
  throw new Refusal(
    403,
    "This link's assignment has been deleted, or is private to another course. Choose its content again, or have an instructor of that course open it here.",
  );
}

/** Into a course that is connected already. */
export function copyLinked(store: Store, seat: Seat, linkKey: string, shiftDays: number): Promise<void> {
  const { id: courseId } = seat.course;
  return changeCourse(store, seat, 'instructor', async (tx, record) => {
    if ((await tx.assignment.count({ where: { courseId, linkKey } })) > 0) return;
    const { assignment, course } = await requireOriginal(tx, seat.user, linkKey);
    const { title } = assignment;
    if ((await tx.assignment.count({ where: { courseId, title } })) > 0)
      throw new Refusal(
        409,
        `This course already has an assignment called "${title}". Rename it, or choose it as this link's content.`,
      );
    await copyAssignment(tx, assignment, { courseId, shiftDays, timeZone: course.timeZone });
    await record(
      'assignment.create',
      `${title}. Copied from ${course.code}, with its dates moved by ${shiftDays} days.`,
    );
  });
}
