// What a course's staff do with its connection to a platform.
import { notFound } from '../base/refusal.ts';
import type { Reader, Store } from '../base/store/store.ts';
import { requireAssignment } from '../coursework/assignment.ts';
import { notePlatformChange } from '../membership/platform.ts';
import {
  changeCourse,
  refuseIfArchived,
  requireRole,
  requireStudent,
  type Seat,
} from '../membership/seats.ts';
import { withCourseAndPlatform, type Connection } from './connected.ts';

export async function requireConnection(db: Reader, seat: Seat): Promise<Connection> {
  const { course } = requireRole(seat, 'assistant');
  const connection = await db.ltiCourse.findUnique({
    where: { courseId: course.id },
    include: withCourseAndPlatform,
  });
  if (!connection) throw notFound('connection to a platform');
  return connection;
}

/** Queues grades again, arrived or not. It changes nothing here, so it works in an archived course too. */
export function sendAgain(
  store: Store,
  seat: Seat,
  { assignmentId, memberId }: { assignmentId?: number | undefined; memberId?: number | undefined },
): Promise<{ queued: number }> {
  return store.write(async (tx) => {
    const { courseId, platformId } = await requireConnection(tx, seat);
    if (assignmentId !== undefined) await requireAssignment(tx, seat.course, assignmentId);
    if (memberId !== undefined) await requireStudent(tx, seat.course, memberId);
    await tx.ltiPlatform.update({ where: { id: platformId }, data: { pausedUntil: null } });
    const { count } = await tx.ltiScore.updateMany({
      where: { memberId, column: { courseId, assignmentId } },
      data: { dueAt: new Date(), failures: 0, problem: null },
    });
    await notePlatformChange(tx, courseId);
    return { queued: count };
  });
}

export function askForClassList(store: Store, seat: Seat): Promise<void> {
  return store.write(async (tx) => {
    const { courseId, platformId } = await requireConnection(tx, seat);
    refuseIfArchived(seat.course);
    await tx.ltiPlatform.update({ where: { id: platformId }, data: { pausedUntil: null } });
    await tx.ltiCourse.update({ where: { courseId }, data: { listDueAt: new Date() } });
  });
}

/** Places, work and the grades that have arrived all stay. */
export function disconnect(store: Store, seat: Seat): Promise<void> {
  return changeCourse(store, seat, 'instructor', async (tx, record) => {
    const { courseId, title, platform } = await requireConnection(tx, seat);
    await tx.ltiCourse.delete({ where: { courseId } });
    await record('platform.disconnect', `Disconnected from "${title}" in ${platform.name}.`);
  });
}
