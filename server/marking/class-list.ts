import type { Reader, Row } from '../base/store/store.ts';
import type { Item } from '../coursework/assignment.ts';
import { listStudents } from '../coursework/grade-class.ts';
import { sortMembers } from '../membership/find-members.ts';
import { workerOf } from '../membership/loaded-work.ts';
import { requireRole, type Seat } from '../membership/seats.ts';

export type Markable = Pick<Row.Member, 'id' | 'name'> & { hasSubmitted: boolean; isMarked: boolean };

/** The class in the gradebook's order, with how far the marking of one exercise has come. */
export async function listMarkable(db: Reader, seat: Seat, item: Item): Promise<Markable[]> {
  const { course } = requireRole(seat, 'assistant');
  const { assignmentId, exerciseId } = item;
  const handIns = await db.handIn.groupBy({ by: ['userId'], where: { assignmentId, exerciseId } });
  const commented = await db.submission.groupBy({
    by: ['userId'],
    where: { exerciseId, comments: { some: { assignmentId } } },
  });
  const overrides = await db.override.findMany({ where: { itemId: item.id }, select: { memberId: true } });
  const [submitters, commentedOn] = [handIns, commented].map(
    (rows) => new Set<number | null>(rows.map(({ userId }) => userId)),
  );
  const overridden = new Set(overrides.map(({ memberId }) => memberId));
  return sortMembers(await listStudents(db, course)).map((place) => ({
    id: place.id,
    name: place.name,
    hasSubmitted: submitters!.has(workerOf(place)),
    isMarked: commentedOn!.has(workerOf(place)) || overridden.has(place.id),
  }));
}
