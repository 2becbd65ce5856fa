import type { Reader, Transaction } from '../store/store.ts';
import { hashSecret, newSecret } from './secrets.ts';
import { toUser, type User } from './user.ts';

export const sessionLifetimeMs = 30 * 24 * 60 * 60 * 1000;

/** Gives the secret for the cookie. */
export async function startSession(tx: Transaction, userId: number): Promise<string> {
  const secret = newSecret();
  const now = Date.now();
  await tx.session.deleteMany({ where: { expiresAt: { lt: new Date(now) } } });
  await tx.session.create({
    data: { tokenHash: hashSecret(secret), userId, expiresAt: new Date(now + sessionLifetimeMs) },
  });
  return secret;
}

export async function endSession(tx: Transaction, secret: string): Promise<void> {
  await tx.session.deleteMany({ where: { tokenHash: hashSecret(secret) } });
}

export async function findSessionUser(db: Reader, secret: string): Promise<User | undefined> {
  const [row] = await db.$queryRaw<User[]>`
    SELECT u."id", u."email", u."name", u."role", u."emailStatus"
    FROM "Session" s JOIN "User" u ON u."id" = s."userId"
    WHERE s."tokenHash" = ${hashSecret(secret)} AND s."expiresAt" > ${new Date()}`;
  return row && toUser(row);
}
