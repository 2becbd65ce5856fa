// Which account a sign-on enters. Issuer and subject decide, and an address never does.
import {
  confirmAddress,
  freeAddress,
  isConfirmed,
  isStandInAddress,
  standInAddress,
} from '../accounts/addresses.ts';
import { relabelJoinedPlaces } from '../accounts/joined-places.ts';
import { isRegistrationOpen } from '../accounts/sign-in.ts';
import { isJoined } from '../accounts/sign-ons.ts';
import { addUser } from '../accounts/users.ts';
import { toUser, type User } from '../base/identity/user.ts';
import { Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import type { Settings } from '../base/settings.ts';
import type { Reader, Row, Transaction } from '../base/store/store.ts';
import { courseLock, refuseIfArchived } from '../membership/seats.ts';
import { listClaimable } from '../people/claim-by-address.ts';
import { claimInvitation, type InvitedPlace } from '../people/invitations.ts';
import type { Person } from './person.ts';

export const personLock = ({ issuer, subject }: Person): string => `sign-on:${issuer} ${subject}`;

export function findSignOn(
  db: Reader,
  { issuer, subject }: Person,
): Promise<(Row.SignOn & { user: Row.User }) | null> {
  return db.signOn.findUnique({ where: { issuer_subject: { issuer, subject } }, include: { user: true } });
}

/** Nobody types the address of an account without a password. One that came from elsewhere stays, whoever has joined. */
async function followAddress(
  tx: Transaction,
  account: Row.User,
  from: string | null,
  to: string,
): Promise<void> {
  const follows =
    account.passwordHash === null && (account.email === from || isStandInAddress(account.email));
  if (!follows || (await tx.user.count({ where: { email: to } })) > 0) return;
  const moved = await tx.user.update({ where: { id: account.id }, data: { email: to, formerEmail: null } });
  await relabelJoinedPlaces(tx, toUser(moved), 'member.address', `now has the address ${to}`);
}

/** Stores what the provider has just said of the account's person, and gives the account as it now is. */
export async function recordSignOn(tx: Transaction, userId: number, person: Person): Promise<User> {
  const { issuer, subject, verifiedEmail } = person;
  const account = (): Promise<Row.User> => tx.user.findUniqueOrThrow({ where: { id: userId } });
  if (verifiedEmail) {
    const before = await findSignOn(tx, person);
    await followAddress(tx, await account(), before?.verifiedEmail ?? null, verifiedEmail);
    // An institution can give an address to somebody new.
    await tx.signOn.updateMany({ where: { verifiedEmail }, data: { verifiedEmail: null } });
    if ((await account()).email === verifiedEmail)
      await confirmAddress(tx, { id: userId, email: verifiedEmail });
  }
  const data = { userId, verifiedEmail, usedAt: new Date() };
  await tx.signOn.upsert({
    where: { issuer_subject: { issuer, subject } },
    create: { issuer, subject, ...data },
    update: data,
  });
  return toUser(await account());
}

export interface Arrival {
  /** They have said that the account with their address is not theirs. */
  disowns: boolean;
  /** The invitation whose page they came from. */
  invitation: (InvitedPlace & { secret: string }) | undefined;
}

/** While registration is closed, a place on a class list stands for an invitation. */
async function isExpected(db: Reader, { verifiedEmail: email }: Person): Promise<boolean> {
  return (
    (await isRegistrationOpen(db)) || (email !== null && (await listClaimable(db, { email })).length > 0)
  );
}

/** Whether there is reason to think that the holder of somebody's verified address is not that person. */
export async function mayDisown(db: Reader, settings: Settings, holder: Row.User): Promise<boolean> {
  return !isConfirmed(holder) || isJoined(db, settings, holder.id);
}

/** Gives the person's account, which may be new, or else the `holder` of their address, which is in the way. */
export function enter(
  { store, queue, settings, log }: Services,
  person: Person,
  { disowns, invitation }: Arrival,
): Promise<{ user: User } | { holder: Row.User }> {
  const { name, verifiedEmail } = person;
  return store.write(
    async (tx) => {
      const known = await findSignOn(tx, person);
      if (known) return { user: await recordSignOn(tx, known.userId, person) };

      const holder = verifiedEmail ? await tx.user.findUnique({ where: { email: verifiedEmail } }) : null;
      if (holder && !(disowns && (await mayDisown(tx, settings, holder)))) return { holder };
      const needsInvitation = !(await isExpected(tx, person));
      if (needsInvitation && !invitation) {
        const why = verifiedEmail ? `${verifiedEmail} is on no class list` : 'your address is not verified';
        throw new Refusal(
          403,
          `Registration is closed here, and ${why}. If you have an account already, sign in to it and choose "Join the accounts". If not, ask your instructor for an invitation.`,
        );
      }
      if (holder) await freeAddress(tx, holder.email);
      // `recordSignOn` gives it the verified address, if that is free.
      const { id } = await addUser(tx, { name, email: standInAddress(0), role: 'student' });
      await tx.user.update({ where: { id }, data: { email: standInAddress(id) } });
      const user = await recordSignOn(tx, id, person);
      if (needsInvitation && invitation) {
        // Used up at once, or one link would let in any number of people.
        refuseIfArchived(invitation.course);
        await claimInvitation(tx, queue, user, invitation.secret);
      }
      log.info({ userId: id }, 'a sign-on made an account');
      return { user };
    },
    { lock: [...(invitation ? [courseLock(invitation.course)] : []), personLock(person)] },
  );
}
