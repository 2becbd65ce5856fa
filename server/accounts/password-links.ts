import { hashSecret, newSecret } from '../base/identity/secrets.ts';
import { toUser, type User } from '../base/identity/user.ts';
import { Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import type { Reader, Row, Store, Transaction } from '../base/store/store.ts';
import { mayIssuePasswordLink } from '../membership/recovery.ts';
import { confirmAddress, freeAddress, isConfirmed } from './addresses.ts';
import { hashPassword } from './passwords.ts';
import { requirePasswords } from './sign-ons.ts';
import { addUser, replacePassword, signOutEverywhere } from './users.ts';

export const passwordLinkDays = 7;
export const linkLifetimeMs = passwordLinkDays * 24 * 60 * 60 * 1000;

/** Gives the path of a one-time link that sets this user's password. */
export async function createPasswordLink(
  tx: Transaction,
  userId: number,
  issuedById?: number,
  mailedTo?: string,
): Promise<string> {
  const secret = newSecret();
  const expiresAt = new Date(Date.now() + linkLifetimeMs);
  await tx.accountLink.create({
    data: { tokenHash: hashSecret(secret), userId, issuedById, mailedTo, expiresAt },
  });
  return `/password/${secret}`;
}

export interface PasswordLink {
  account: Row.User;
  issuedById: number | null;
  /** It was mailed, so whoever opens it owns the address. */
  provesAddress: boolean;
  /** Whoever opens it may not be who made the account. */
  isInDoubt: boolean;
}

export async function requirePasswordLink(db: Reader, secret: string): Promise<PasswordLink> {
  const link = await db.accountLink.findUnique({
    where: { tokenHash: hashSecret(secret), expiresAt: { gt: new Date() } },
    include: { user: true },
  });
  if (!link?.user || (link.mailedTo ?? link.user.email) !== link.user.email) {
    throw new Refusal(404, 'This link has been used or has expired. Ask for a new one.');
  }
  if (link.issuedById !== null && !(await mayIssuePasswordLink(db, link.issuedById, link.user.id))) {
    throw new Refusal(
      404,
      'Whoever made this link may no longer reset this account. Ask an administrator for a new one.',
    );
  }
  const provesAddress = link.mailedTo !== null;
  const isInDoubt = provesAddress && !isConfirmed(link.user);
  return { account: link.user, issuedById: link.issuedById, provesAddress, isInDoubt };
}

export async function usingLink<T>(
  store: Store,
  secret: string,
  use: (tx: Transaction, link: PasswordLink) => Promise<T>,
): Promise<T> {
  const { account } = await requirePasswordLink(store.read, secret);
  return store.write(async (tx) => use(tx, await requirePasswordLink(tx, secret)), {
    lock: `account:${account.id}`,
  });
}

export interface PasswordChoice {
  password: string;
  /** For a link in doubt: whether they made the account. If not, they get one of their own, under `name`. */
  mine?: boolean | undefined;
  name?: string | undefined;
}

/** Gives the account that now has this password. */
export async function usePasswordLink(
  { store, settings }: Services,
  secret: string,
  { password, mine, name }: PasswordChoice,
): Promise<{ user: User; isParted?: boolean }> {
  requirePasswords(settings);
  await requirePasswordLink(store.read, secret);
  const passwordHash = await hashPassword(password);
  return usingLink(store, secret, async (tx, { account, provesAddress, isInDoubt }) => {
    const { id, email } = account;
    // Without an answer, an account that was asked to confirm and never did is taken for a stranger's.
    if (isInDoubt && !(mine ?? account.emailStatus !== 'awaited')) {
      await signOutEverywhere(tx, id);
      await freeAddress(tx, email);
      const own = { name: name ?? email.slice(0, email.indexOf('@')), email, passwordHash };
      return { user: await addUser(tx, { ...own, role: 'student', emailStatus: 'confirmed' }) };
    }
    if (provesAddress) await confirmAddress(tx, account);
    return { user: toUser(account), ...(await replacePassword(tx, id, passwordHash)) };
  });
}

/** It takes both the letter and the account, or the owner's click would confirm a stranger's. */
export function confirmWithLink(store: Store, user: User, secret: string): Promise<void> {
  return usingLink(store, secret, async (tx, { account, provesAddress }) => {
    if (!provesAddress || account.id !== user.id) {
      throw new Refusal(403, 'This link does not confirm the account that you are signed in to.');
    }
    await confirmAddress(tx, account);
    await tx.accountLink.deleteMany({ where: { userId: user.id, mailedTo: { not: null } } });
  });
}
