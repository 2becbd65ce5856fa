// Work that staff load belongs to a place. While no account holds the place, an empty account stands in for one.
import { randomUUID } from 'node:crypto';
import type { Row, Transaction } from '../base/store/store.ts';

/** The account under which a place's submissions are stored, if there is one. */
export function workerOf({ userId, standInId }: Row.Member): number | null {
  return userId ?? standInId;
}

export async function requireWorker(tx: Transaction, place: Row.Member): Promise<number> {
  const present = workerOf(place);
  if (present !== null) return present;
  const email = `place-${randomUUID()}@treegrade.invalid`;
  const { id } = await tx.user.create({
    data: { email, name: 'A student with no account', role: 'student', erasedAt: new Date() },
  });
  await tx.member.update({ where: { id: place.id }, data: { standInId: id } });
  return id;
}

/** Call it with a place as it is after its holder has changed, and the account that had its work before. */
export async function moveLoadedWork(tx: Transaction, place: Row.Member, from: number | null): Promise<void> {
  if (from === null) return;
  const loaded = await tx.submission.findMany({
    where: { userId: from, loadedForId: place.id },
    select: { id: true },
  });
  if (loaded.length === 0) return;
  const ids = { in: loaded.map(({ id }) => id) };
  const data = { userId: await requireWorker(tx, place) };
  await tx.submission.updateMany({ where: { id: ids }, data });
  await tx.handIn.updateMany({ where: { submissionId: ids }, data });
  await tx.grade.updateMany({ where: { submissionId: ids }, data });
  await tx.notice.deleteMany({ where: { submissionId: ids } });
  // The marking is news to whoever has the work now.
  const comments = await tx.comment.findMany({
    where: { submissionId: ids, fromStaff: true },
    orderBy: { id: 'asc' },
  });
  await tx.notice.createMany({
    data: comments.map(({ id, submissionId }) => ({ ...data, submissionId, commentId: id })),
  });
}
