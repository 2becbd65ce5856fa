import type { User } from '../accounts/users.ts';
import { notFound } from '../refusal.ts';
import type { Reader, Row, Store, Transaction } from '../store/store.ts';
import { atLeast, type CourseRole } from './rules/roles.ts';

/** A course, and who is changing it. There is no user on the command line. */
export interface Acting {
  course: Row.Course;
  user: User | null;
}

/** A user inside a course. An administrator is an instructor of every course, with or without a place in it. */
export interface Seat extends Acting {
  user: User;
  role: CourseRole;
  member: Row.Member | null;
}

export function findCourse(db: Reader, code: string): Promise<Row.Course | null> {
  return db.course.findUnique({ where: { codeKey: code.trim().toLowerCase() } });
}

/** Too low a role gets the same 404 as a course that does not exist. */
export async function requireSeat(db: Reader, user: User, code: string, needed: CourseRole): Promise<Seat> {
  const course = await findCourse(db, code);
  const member =
    course &&
    (await db.member.findFirst({ where: { courseId: course.id, userId: user.id, removedAt: null } }));
  const role = user.role === 'admin' ? 'instructor' : (member?.role as CourseRole | undefined);
  if (!course || !role || !atLeast(role, needed)) throw notFound('course page');
  return { course, user, role, member };
}

export async function requireMember(db: Reader, course: Row.Course, id: number): Promise<Row.Member> {
  const member = await db.member.findUnique({ where: { id, courseId: course.id } });
  if (!member) throw notFound('member');
  return member;
}

export async function requireStudent(db: Reader, course: Row.Course, id: number): Promise<Row.Member> {
  const member = await requireMember(db, course, id);
  if (member.role !== 'student') throw notFound('student');
  return member;
}

export type RecordChange = (action: string, summary: string) => Promise<void>;

/** A course's changes come one at a time, and each is stored together with its line in the log. */
export function changeCourse<T>(
  store: Store,
  { course, user }: Acting,
  work: (tx: Transaction, record: RecordChange) => Promise<T>,
): Promise<T> {
  return store.write((tx) => work(tx, recorder(tx, { course, user })), { lock: `course:${course.id}` });
}

export function recorder(tx: Transaction, { course, user }: Acting): RecordChange {
  const actor = user ? `${user.name} <${user.email}>` : 'the command line';
  return async (action, summary) => {
    await tx.courseEvent.create({ data: { courseId: course.id, actor, action, summary } });
  };
}
