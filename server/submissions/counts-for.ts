import { join } from '@prisma/client/runtime/client';
import { staffedBy } from '../access/course-access.ts';
import type { User } from '../base/identity/user.ts';
import type { Reader, Row } from '../base/store/store.ts';

export interface CountsFor {
  id: number;
  title: string;
  course: string;
}

/** Staff learn nothing of the other courses that a submission counts for. */
export async function listCountsFor(
  db: Reader,
  user: User,
  { userId, handIns }: Row.Submission & { handIns: Row.HandIn[] },
): Promise<CountsFor[]> {
  if (handIns.length === 0) return [];
  const ids = handIns.map(({ assignmentId }) => assignmentId);
  const all = await db.$queryRaw<CountsFor[]>`
    SELECT a."id", a."title", c."code" AS "course" FROM "Assignment" a JOIN "Course" c ON c."id" = a."courseId"
    WHERE a."id" IN (${join(ids)}) ORDER BY a."id"`;
  if (userId === user.id || user.role === 'admin') return all;
  const taught = await db.assignment.findMany({ where: { id: { in: ids }, course: staffedBy(user.id) } });
  return all.filter(({ id }) => taught.some((each) => each.id === id));
}
