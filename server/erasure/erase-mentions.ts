import type { Row, Transaction } from '../base/store/store.ts';
import { labelsOf } from '../membership/identity.ts';
import type { Merge } from '../people/merge.ts';
import { mentionsOf, type Person } from './mentions.ts';

export const erasedName = 'An erased account';

/** Their own lines. Those that 0.1.0 stored are known by the address alone. */
function linesBy({ id, email, formerEmail }: Row.User): Row.Prisma.CourseEventWhereInput {
  const addresses = formerEmail ? [email, formerEmail] : [email];
  return {
    OR: [{ actorId: id }, ...addresses.map((one) => ({ actorId: null, actor: { endsWith: `<${one}>` } }))],
  };
}

function personIn(account: Row.User, places: Row.Member[], signatures: string[]): Person {
  const labels = places.flatMap(labelsOf);
  const names = [
    account.name,
    ...signatures.map((actor) => actor.slice(0, actor.lastIndexOf(' <'))),
    ...labels.map((label) => label.slice(0, label.lastIndexOf(' ('))),
  ];
  const listedAt = labels.flatMap((label) => / \((\S+@\S+)\)$/.exec(label)?.[1] ?? []);
  const addresses = [account.email, account.formerEmail, ...listedAt].filter((email) => email !== null);
  return { names: [...new Set(names)], addresses, labels };
}

async function eraseInCourse(
  tx: Transaction,
  courseId: number,
  person: Person,
  places: Row.Member[],
): Promise<void> {
  const others = { courseId, id: { notIn: places.map(({ id }) => id) } };
  // A classmate's match keeps who they joined as, and overrides that come back if it is undone.
  const merges = (await tx.placeClaim.findMany({ where: { member: others } })).flatMap(
    ({ memberId, merge }) => (merge === null ? [] : [{ memberId, merge: JSON.parse(merge) as Merge }]),
  );
  const mentions = mentionsOf(person, [
    ...(await tx.member.findMany({ where: others })),
    ...merges.map(({ merge }) => merge.joined),
  ]);
  for (const { id, summary } of await tx.courseEvent.findMany({ where: { courseId } })) {
    // The rest of a line about them, such as a reason for an override, is theirs too.
    const left = mentions.isSubjectOf(summary) ? 'About an erased account.' : mentions.blank(summary);
    if (left !== summary) await tx.courseEvent.update({ where: { id }, data: { summary: left } });
  }
  for (const { itemId, memberId, comment } of await tx.override.findMany({ where: { member: others } })) {
    const left = mentions.blank(comment);
    if (left !== comment)
      await tx.override.updateMany({ where: { itemId, memberId }, data: { comment: left } });
  }
  const texts = { where: { courseId }, select: { id: true, text: true } };
  for (const { id, text } of await tx.comment.findMany(texts)) {
    const left = mentions.blank(text);
    if (left !== text) await tx.comment.update({ where: { id }, data: { text: left } });
  }
  for (const { id, text } of await tx.phrase.findMany(texts)) {
    const left = mentions.blank(text);
    if (left !== text) await tx.phrase.update({ where: { id }, data: { text: left } });
  }
  for (const { memberId, merge } of merges.filter(({ merge }) => merge.displaced.overrides.length > 0)) {
    for (const override of merge.displaced.overrides) override.comment = mentions.blank(override.comment);
    await tx.placeClaim.updateMany({ where: { memberId }, data: { merge: JSON.stringify(merge) } });
  }
}

/** Takes the person out of the log and the comments of each course in which they had a place or did something. */
export async function eraseMentions(tx: Transaction, account: Row.User, places: Row.Member[]): Promise<void> {
  // In a pattern, an address's _ stands for any character.
  const own = (await tx.courseEvent.findMany({ where: linesBy(account) })).filter(
    ({ actorId, actor }) =>
      actorId !== null || [account.email, account.formerEmail].some((one) => actor.endsWith(`<${one}>`)),
  );
  const signatures = [...new Set(own.map(({ actor }) => actor))];
  const person = personIn(account, places, signatures);
  await tx.courseEvent.updateMany({
    where: { actor: { in: signatures }, OR: [{ actorId: account.id }, { actorId: null }] },
    data: { actor: erasedName, actorId: null },
  });

  const discussed = await tx.comment.groupBy({
    by: ['courseId'],
    where: { OR: [{ authorId: account.id }, { submission: { userId: account.id } }] },
  });
  for (const courseId of new Set([...own, ...places, ...discussed].map(({ courseId }) => courseId))) {
    await eraseInCourse(tx, courseId, person, places);
  }
}
