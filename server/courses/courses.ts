import { randomInt } from 'node:crypto';
import type { z } from 'zod';
import { fingerprintOf, requireUnchanged } from '../base/fingerprint.ts';
import type { User } from '../base/identity/user.ts';
import { Refusal } from '../base/refusal.ts';
import type { Reader, Row, Store, Transaction } from '../base/store/store.ts';
import type { CourseRole } from '../membership/roles.ts';
import {
  changeCourse,
  findCourse,
  recorder,
  requireRole,
  type Acting,
  type Seat,
} from '../membership/seats.ts';
import type { courseSettingsFields, newCourseFields } from './fields.ts';

/** Without the letters and digits that look alike from the back of a room. */
const joinAlphabet = 'ABCDEFGHJKMNPQRSTUVWXYZ23456789';

function newJoinCode(): string {
  return Array.from({ length: 8 }, () => joinAlphabet[randomInt(joinAlphabet.length)]).join('');
}

export function mayCreateCourse(user: User): boolean {
  return user.role !== 'student';
}

export const newCourseLock = 'new-course';

/** The caller holds `newCourseLock`. */
export async function insertCourse(
  tx: Transaction,
  owner: User,
  fields: Pick<Row.Course, 'code' | 'title' | 'timeZone' | 'joinCode'>,
): Promise<Row.Course> {
  const { code } = fields;
  if (await findCourse(tx, code)) throw new Refusal(409, `There is already a course with the code ${code}.`);
  return tx.course.create({
    data: {
      ...fields,
      codeKey: code.toLowerCase(),
      members: { create: { userId: owner.id, role: 'instructor', name: owner.name, email: owner.email } },
    },
  });
}

/** `fill` adds to the new course, and gives the line for its log. */
export async function createCourse(
  store: Store,
  owner: User,
  { code, title = code, timeZone }: z.output<typeof newCourseFields>,
  fill?: (tx: Transaction, course: Row.Course) => Promise<string>,
): Promise<Row.Course> {
  if (!mayCreateCourse(owner)) {
    throw new Refusal(403, `${owner.email} is a student's account. Only an instructor can own a course.`);
  }
  return store.write(
    async (tx) => {
      const course = await insertCourse(tx, owner, { code, title, timeZone, joinCode: newJoinCode() });
      await recorder(tx, { course, user: owner })(
        'course.create',
        (await fill?.(tx, course)) ?? `Created ${code}, in ${timeZone}.`,
      );
      return course;
    },
    { lock: newCourseLock },
  );
}

export async function listCourses(
  db: Reader,
  user: User,
): Promise<{ course: Row.Course; role: CourseRole }[]> {
  const own = { userId: user.id, removedAt: null };
  const admin = user.role === 'admin';
  const courses = await db.course.findMany({
    where: admin ? {} : { members: { some: own } },
    include: { members: { where: own } },
    orderBy: { id: 'desc' },
  });
  return courses.map(({ members, ...course }) => ({
    course,
    role: admin ? 'instructor' : (members[0]?.role as CourseRole),
  }));
}

export const settingsFingerprint = ({ title, timeZone }: Row.Course): string =>
  fingerprintOf([title, timeZone]);

export function updateCourse(
  store: Store,
  acting: Acting,
  data: z.output<typeof courseSettingsFields>,
  seen?: string,
): Promise<Row.Course> {
  return changeCourse(store, acting, 'instructor', async (tx, record) => {
    const before = await tx.course.findUniqueOrThrow({ where: { id: acting.course.id } });
    const { id, title, timeZone } = before;
    requireUnchanged(
      seen,
      settingsFingerprint(before),
      'these settings',
      `They are now "${title}", in ${timeZone}.`,
    );
    if (title !== data.title) await record('course.update', `Title: "${title}" → "${data.title}".`);
    if (timeZone !== data.timeZone)
      await record('course.update', `Time zone: ${timeZone} → ${data.timeZone}.`);
    return tx.course.update({ where: { id }, data });
  });
}

/** Either way, the old code stops working. */
export function setJoining(store: Store, acting: Acting, open: boolean): Promise<Row.Course> {
  return changeCourse(store, acting, 'instructor', async (tx, record) => {
    await record('course.join-code', open ? 'Made a new join code.' : 'Switched off joining by code.');
    return tx.course.update({
      where: { id: acting.course.id },
      data: { joinCode: open ? newJoinCode() : null },
    });
  });
}

const eventsPerPage = 100;

/** Newest first. `next` is the value of `before` that gives the next page. */
export async function readLog(
  db: Reader,
  seat: Seat,
  before?: number,
): Promise<{ events: Row.CourseEvent[]; next: number | null }> {
  const { course } = requireRole(seat, 'assistant');
  const rows = await db.courseEvent.findMany({
    where: { courseId: course.id, id: { lt: before } },
    orderBy: { id: 'desc' },
    take: eventsPerPage + 1,
  });
  const events = rows.slice(0, eventsPerPage);
  return { events, next: rows.length > eventsPerPage ? (events.at(-1)?.id ?? null) : null };
}
