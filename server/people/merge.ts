// A member who joined by code becomes one with a place on the class list, and can be parted from it again.
import type { Row, Transaction } from '../base/store/store.ts';

/** Stored as JSON, where times become strings that Prisma takes as they are. */
export interface Merge {
  joined: Row.Member;
  /** Where the joined member had an extension or an override. */
  brought: { assignmentIds: number[]; itemIds: number[] };
  /** The place's own, which gave way to those. */
  displaced: { extensions: Row.Extension[]; overrides: Row.Override[] };
}

function broughtAt(
  memberId: number,
  { assignmentIds, itemIds }: Merge['brought'],
): { extensions: Row.Prisma.ExtensionWhereInput; overrides: Row.Prisma.OverrideWhereInput } {
  return {
    extensions: { memberId, assignmentId: { in: assignmentIds } },
    overrides: { memberId, itemId: { in: itemIds } },
  };
}

async function move(tx: Transaction, brought: Merge['brought'], from: number, to: number): Promise<void> {
  const { extensions, overrides } = broughtAt(from, brought);
  await tx.extension.updateMany({ where: extensions, data: { memberId: to } });
  await tx.override.updateMany({ where: overrides, data: { memberId: to } });
}

/** The joined member's extensions and overrides go to the place, and the member goes. Submissions belong to the account. */
export async function merge(tx: Transaction, place: Row.Member, joined: Row.Member): Promise<Merge> {
  const where = { memberId: joined.id };
  const brought = {
    assignmentIds: (await tx.extension.findMany({ where })).map(({ assignmentId }) => assignmentId),
    itemIds: (await tx.override.findMany({ where })).map(({ itemId }) => itemId),
  };
  const inTheWay = broughtAt(place.id, brought);
  const displaced = {
    extensions: await tx.extension.findMany({ where: inTheWay.extensions }),
    overrides: await tx.override.findMany({ where: inTheWay.overrides }),
  };
  await tx.extension.deleteMany({ where: inTheWay.extensions });
  await tx.override.deleteMany({ where: inTheWay.overrides });
  await move(tx, brought, joined.id, place.id);
  await tx.member.delete({ where: { id: joined.id } });
  return { joined, brought, displaced };
}

/** Under its old id, unless a restore has since wound the database's ids back past that. */
async function bringBack(tx: Transaction, { id, ...data }: Row.Member): Promise<Row.Member> {
  const member = await tx.member.create({ data });
  if (member.id <= id || (await tx.member.count({ where: { id } })) > 0) return member;
  return tx.member.update({ where: { id: member.id }, data: { id } });
}

/** What came with the member goes back with it, as it stands now. The rest stays, and what gave way returns. */
export async function unmerge(
  tx: Transaction,
  place: Row.Member,
  { joined, brought, displaced }: Merge,
): Promise<Row.Member> {
  const member = await bringBack(tx, joined);
  await move(tx, brought, place.id, member.id);
  // An assignment, or an exercise of one, may have been deleted meanwhile.
  const assignments = await tx.assignment.findMany({
    where: { courseId: place.courseId },
    select: { id: true, items: { select: { id: true } } },
  });
  const assignmentIds = new Set(assignments.map(({ id }) => id));
  const itemIds = new Set(assignments.flatMap(({ items }) => items.map(({ id }) => id)));
  await tx.extension.createMany({
    data: displaced.extensions.filter(({ assignmentId }) => assignmentIds.has(assignmentId)),
  });
  await tx.override.createMany({ data: displaced.overrides.filter(({ itemId }) => itemIds.has(itemId)) });
  return member;
}
