import { staffedBy } from '../access/course-access.ts';
import type { User } from '../base/identity/user.ts';
import type { Reader, Row } from '../base/store/store.ts';

export interface CountsFor {
  id: number;
  title: string;
  course: string;
}

export const withCourse = { select: { id: true, title: true, course: { select: { code: true } } } } as const;

export function toCountsFor({
  id,
  title,
  course,
}: {
  id: number;
  title: string;
  course: { code: string };
}): CountsFor {
  return { id, title, course: course.code };
}

/** Staff learn nothing of the other courses that a submission counts for. */
export async function listCountsFor(
  db: Reader,
  user: User,
  { userId, handIns }: Row.Submission & { handIns: Row.HandIn[] },
): Promise<CountsFor[]> {
  if (handIns.length === 0) return [];
  const course = userId === user.id || user.role === 'admin' ? {} : staffedBy(user.id);
  const where = { id: { in: handIns.map(({ assignmentId }) => assignmentId) }, course };
  return (await db.assignment.findMany({ where, ...withCourse, orderBy: { id: 'asc' } })).map(toCountsFor);
}
