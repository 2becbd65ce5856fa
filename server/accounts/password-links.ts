import { hashSecret, newSecret } from '../base/identity/secrets.ts';
import { toUser, type User } from '../base/identity/user.ts';
import { Refusal } from '../base/refusal.ts';
import type { Reader, Store, Transaction } from '../base/store/store.ts';
import { mayIssuePasswordLink } from '../membership/recovery.ts';
import { hashPassword } from './passwords.ts';
import { replacePassword } from './users.ts';

export const passwordLinkDays = 7;
export const linkLifetimeMs = passwordLinkDays * 24 * 60 * 60 * 1000;

/** Gives the path of a one-time link that sets this user's password. */
export async function createPasswordLink(
  tx: Transaction,
  userId: number,
  issuedById?: number,
): Promise<string> {
  const secret = newSecret();
  const expiresAt = new Date(Date.now() + linkLifetimeMs);
  await tx.accountLink.create({ data: { tokenHash: hashSecret(secret), userId, issuedById, expiresAt } });
  return `/password/${secret}`;
}

export async function requirePasswordLink(db: Reader, secret: string): Promise<User> {
  const link = await db.accountLink.findUnique({
    where: { tokenHash: hashSecret(secret), expiresAt: { gt: new Date() } },
    include: { user: true },
  });
  if (!link?.user) throw new Refusal(404, 'This link has been used or has expired. Ask for a new one.');
  if (link.issuedById !== null && !(await mayIssuePasswordLink(db, link.issuedById, link.user.id))) {
    throw new Refusal(
      404,
      'Whoever made this link may no longer reset this account. Ask an administrator for a new one.',
    );
  }
  return toUser(link.user);
}

export async function usePasswordLink(store: Store, secret: string, password: string): Promise<User> {
  const { id } = await requirePasswordLink(store.read, secret);
  const passwordHash = await hashPassword(password);
  return store.write(
    async (tx) => {
      const user = await requirePasswordLink(tx, secret);
      // Recovering an account must also shut out whoever made a token while they had it. A first password does not.
      await tx.apiToken.deleteMany({ where: { userId: id, user: { passwordHash: { not: null } } } });
      await replacePassword(tx, id, passwordHash);
      return user;
    },
    { lock: `account:${id}` },
  );
}
