import type { User } from '../base/identity/user.ts';
import { notFound, Refusal } from '../base/refusal.ts';
import type { Reader, Row, Store, Transaction } from '../base/store/store.ts';
import { isConnected, notePlatformChange } from './platform.ts';
import { atLeast, type CourseRole } from './roles.ts';

/** A course, and who is changing it. The command line has no user and no role, and may do everything. */
export interface Acting {
  course: Row.Course;
  user: User | null;
  role?: CourseRole;
  /** What the log calls the one who acts without a user, if it is not the command line. */
  agent?: string;
}

/** A user inside a course. An administrator is an instructor of every course, with or without a place in it. */
export interface Seat extends Acting {
  user: User;
  role: CourseRole;
  member: Row.Member | null;
  /** For staff: the course is connected to a learning platform. */
  isOnPlatform?: boolean;
}

export function findCourse(db: Reader, code: string): Promise<Row.Course | null> {
  return db.course.findUnique({ where: { codeKey: code.trim().toLowerCase() } });
}

/** The user's seat, whatever its role. An outsider gets the same 404 as for a course that does not exist. */
export async function requireSeat(db: Reader, user: User, code: string): Promise<Seat> {
  const course = await findCourse(db, code);
  const member =
    course &&
    (await db.member.findFirst({ where: { courseId: course.id, userId: user.id, removedAt: null } }));
  const role = user.role === 'admin' ? 'instructor' : (member?.role as CourseRole | undefined);
  if (!course || !role) throw notFound('course page');
  const isOnPlatform = role !== 'student' && (await isConnected(db, course));
  return { course, user, role, member, isOnPlatform };
}

/** Each operation on a course asks here, so that its page and its API route cannot differ. */
export function requireRole<A extends Acting>(acting: A, needed: CourseRole): A {
  if (acting.role && !atLeast(acting.role, needed)) throw notFound('course page');
  return acting;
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

export const courseLock = (course: Row.Course): string => `course:${course.id}`;

export function refuseIfArchived({ code, archivedAt }: Row.Course): void {
  if (archivedAt)
    throw new Refusal(403, `${code} is archived, so nothing in it can change. Its instructor can reopen it.`);
}

/** The courses in which this user has an instructor's place. */
export function taughtBy(userId: number): Row.Prisma.CourseWhereInput {
  return { members: { some: { userId, role: 'instructor', removedAt: null } } };
}

export type RecordChange = (action: string, summary: string) => Promise<void>;

/** A course's changes come one at a time, and each is stored together with its line in the log. */
export function changeCourse<T>(
  store: Store,
  acting: Acting,
  needed: CourseRole,
  work: (tx: Transaction, record: RecordChange) => Promise<T>,
  moreLocks: string[] = [],
): Promise<T> {
  requireRole(acting, needed);
  return store.write(
    async (tx) => {
      refuseIfArchived(await tx.course.findUniqueOrThrow({ where: { id: acting.course.id } }));
      return work(tx, recorder(tx, acting));
    },
    { lock: [courseLock(acting.course), ...moreLocks] },
  );
}

export function recorder(tx: Transaction, { course, user, agent }: Acting): RecordChange {
  const actor = user ? `${user.name} <${user.email}>` : (agent ?? 'the command line');
  return async (action, summary) => {
    await tx.courseEvent.create({ data: { courseId: course.id, actor, actorId: user?.id, action, summary } });
    await notePlatformChange(tx, course.id);
  };
}
