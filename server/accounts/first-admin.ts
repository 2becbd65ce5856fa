import { hashSecret, newSecret } from '../base/identity/secrets.ts';
import { toUser, type User } from '../base/identity/user.ts';
import { Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import type { Reader, Store, Transaction } from '../base/store/store.ts';
import { freeAddress } from './addresses.ts';
import type { NewAccount } from './fields.ts';
import { linkLifetimeMs } from './password-links.ts';
import { hashPassword } from './passwords.ts';
import { requirePasswords } from './sign-ons.ts';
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

function usingSetupLink(
  store: Store,
  secret: string,
  appoint: (tx: Transaction) => Promise<User>,
): Promise<User> {
  return store.write(
    async (tx) => {
      await requireSetupLink(tx, secret);
      await tx.accountLink.deleteMany({ where: { userId: null } });
      return appoint(tx);
    },
    { lock: 'first-admin' },
  );
}

export async function createFirstAdmin(
  { store, settings }: Services,
  secret: string,
  { name, email, password }: NewAccount,
): Promise<User> {
  await requireSetupLink(store.read, secret);
  requirePasswords(settings);
  const passwordHash = await hashPassword(password);
  return usingSetupLink(store, secret, async (tx) => {
    await freeAddress(tx, email);
    return addUser(tx, { name, email, role: 'admin', emailStatus: 'confirmed', passwordHash });
  });
}

/** For an account that exists already, such as one that a sign-on has just made. */
export function becomeFirstAdmin(store: Store, secret: string, { id }: User): Promise<User> {
  return usingSetupLink(store, secret, async (tx) =>
    toUser(await tx.user.update({ where: { id }, data: { role: 'admin' } })),
  );
}
