import type { Row, Transaction } from '../base/store/store.ts';
import { taughtBy } from '../membership/seats.ts';

/**
 * Says which assignments do not follow an exercise to its new version. An upgrade reaches none that has opened, and an
 * instructor's version reaches only the courses that they teach. The others keep theirs until an instructor takes it.
 */
export async function keepVersions(
  tx: Transaction,
  before: Row.Exercise,
  { hash, publishedById, isUpgrade }: { hash: string; publishedById: number | undefined; isUpgrade: boolean },
): Promise<void> {
  const set = (keptHash: string | null, where: Row.Prisma.AssignmentItemWhereInput): Promise<unknown> =>
    tx.assignmentItem.updateMany({ where: { exerciseId: before.id, ...where }, data: { keptHash } });
  if (isUpgrade) {
    await set(before.currentHash, { keptHash: null, countsFrom: { lte: new Date() } });
  } else if (publishedById && (await tx.user.count({ where: { id: publishedById, role: 'admin' } })) === 0) {
    const reached = { ...taughtBy(publishedById), archivedAt: null };
    await set(before.currentHash, { keptHash: null, assignment: { course: { NOT: reached } } });
    await set(null, { assignment: { course: reached } });
  }
  await set(null, { keptHash: hash });
}
