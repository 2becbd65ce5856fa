// Which account holds a place on the class list. Both changes run inside `changeCourse`.
import { Refusal } from '../base/refusal.ts';
import type { Row, Transaction } from '../base/store/store.ts';
import { describeMember, formerLabelsAfter } from '../membership/identity.ts';
import { moveLoadedWork } from '../membership/loaded-work.ts';
import type { RecordChange } from '../membership/seats.ts';
import { merge, unmerge, type Merge } from './merge.ts';

/** A link that was given out for a place must not outlive a change of its holder or role. */
export const withoutInvitations = { mailedAt: null, invitations: { deleteMany: {} } };

/** `own` is what the account already is in that course. Only a student who joined by code can take a place as well. */
export function mayTakePlace(own: Row.Member | null): boolean {
  return !own || (!own.fromRoster && own.role === 'student');
}

/** `joined` is the member that the account already is, by the join code. */
export async function givePlace(
  tx: Transaction,
  place: Row.Member,
  userId: number,
  joined: Row.Member | null,
  { vouches = true } = {},
): Promise<Row.Member> {
  const account = await tx.user.findUniqueOrThrow({ where: { id: userId } });
  // The staff say whose address this is, and that this account is that person's.
  const confirms = vouches && account.email === place.email && account.emailStatus !== 'confirmed';
  if (confirms)
    await tx.user.updateMany({
      where: { id: userId, email: account.email },
      data: { emailStatus: 'confirmed' },
    });
  const claim = {
    emailStatusWas: confirms ? account.emailStatus : null,
    merge: joined && JSON.stringify(await merge(tx, place, joined)),
  };
  const held = await tx.member.update({
    where: { id: place.id },
    data: { userId, ...withoutInvitations, claim: { create: claim } },
  });
  await moveLoadedWork(tx, held, held.standInId);
  return held;
}

/** Undoes `givePlace`. Of a claim made under 0.1.0 nothing more is known, so that place is only freed. */
export async function freePlace(
  tx: Transaction,
  record: RecordChange,
  place: Row.Member,
): Promise<Row.Member> {
  const { id, userId } = place;
  const who = describeMember(place);
  if (userId === null) return place;
  if (!place.fromRoster) throw new Refusal(409, `${who} has no roster place to free. Remove them instead.`);

  const account = await tx.user.findUniqueOrThrow({ where: { id: userId } });
  const claim = await tx.placeClaim.findUnique({ where: { memberId: id } });
  await tx.placeClaim.deleteMany({ where: { memberId: id } });
  // Or its verified address would claim the place again.
  const isOwner =
    place.email && (await tx.signOn.count({ where: { userId, verifiedEmail: place.email } })) > 0;
  const keepOut = isOwner ? { freedFromId: userId } : {};
  const freed = await tx.member.update({
    where: { id },
    data: { userId: null, ...keepOut, ...withoutInvitations },
  });
  await moveLoadedWork(tx, freed, userId);
  const statusWithout = claim ? claim.emailStatusWas : account.email === place.email && 'unchecked';
  if (statusWithout) await withdrawConfirmation(tx, account, statusWithout);
  await record('member.free', `Freed the place of ${who} from its account.`);

  if (claim?.merge) {
    const { joined, ...rest } = JSON.parse(claim.merge) as Merge;
    const now = { ...joined, userId, name: account.name, email: account.email };
    const member = await unmerge(tx, place, {
      ...rest,
      joined: {
        ...now,
        formerLabels: formerLabelsAfter(joined, now),
        // Undoing a match must not let somebody back in who was removed since.
        removedAt: joined.removedAt ?? place.removedAt,
      },
    });
    await record('member.unmatch', `${describeMember(member)} is back as joined by code.`);
  }
  return freed;
}

/** Whoever took the wrong place must not keep its address from the right person. */
async function withdrawConfirmation(
  tx: Transaction,
  { id, email }: Row.User,
  emailStatus: string,
): Promise<void> {
  const other = await tx.member.findFirst({ where: { userId: id, email, fromRoster: true } });
  if (!other) {
    await tx.user.update({ where: { id }, data: { emailStatus } });
    return;
  }
  // The confirmation now rests on that place, and goes when that is freed.
  await tx.placeClaim.updateMany({ where: { memberId: other.id }, data: { emailStatusWas: emailStatus } });
}
