import { hashSecret, newSecret } from '../base/identity/secrets.ts';
import type { User } from '../base/identity/user.ts';
import { Refusal } from '../base/refusal.ts';
import type { Reader, Store } from '../base/store/store.ts';
import { freeAddress } from './addresses.ts';
import type { NewAccount } from './fields.ts';
import { linkLifetimeMs } from './password-links.ts';
import { hashPassword } from './passwords.ts';
import { addUser } from './users.ts';

async function hasAdmin(db: Reader): Promise<boolean> {
  return (await db.user.findFirst({ where: { role: 'admin' }, select: { id: true } })) !== null;
}

/** Gives the path of a one-time link that creates the administrator, while there is none. */
export async function createSetupLink(store: Store): Promise<string | undefined> {
  if (await hasAdmin(store.read)) return undefined;
  const secret = newSecret();
  const data = { tokenHash: hashSecret(secret), expiresAt: new Date(Date.now() + linkLifetimeMs) };
  await store.write((tx) => tx.accountLink.create({ data }));
  return `/setup/${secret}`;
}

export async function requireSetupLink(db: Reader, secret: string): Promise<void> {
  const link = await db.accountLink.findFirst({
    where: { tokenHash: hashSecret(secret), userId: null, expiresAt: { gt: new Date() } },
  });
  if (!link || (await hasAdmin(db))) {
    throw new Refusal(
      404,
      'This link has been used or has expired. While there is no administrator, each start prints a new one.',
    );
  }
}

export async function createFirstAdmin(store: Store, secret: string, account: NewAccount): Promise<User> {
  await requireSetupLink(store.read, secret);
  const passwordHash = await hashPassword(account.password);
  return store.write(
    async (tx) => {
      await requireSetupLink(tx, secret);
      await tx.accountLink.deleteMany({ where: { userId: null } });
      const { name, email } = account;
      await freeAddress(tx, email);
      return addUser(tx, { name, email, role: 'admin', emailStatus: 'confirmed', passwordHash });
    },
    { lock: 'first-admin' },
  );
}
