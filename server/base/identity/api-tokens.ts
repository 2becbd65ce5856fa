import type { Reader, Transaction } from '../store/store.ts';
import { hashSecret, newSecret } from './secrets.ts';
import { toUser, type User } from './user.ts';

/** Gives the token, which cannot be read again. Its prefix lets a scanner for leaked secrets know it. */
export async function createApiToken(tx: Transaction, userId: number): Promise<string> {
  const token = `tg_${newSecret()}`;
  await tx.apiToken.create({ data: { tokenHash: hashSecret(token), userId } });
  return token;
}

export async function findTokenUser(db: Reader, token: string): Promise<User | undefined> {
  const [row] = await db.$queryRaw<User[]>`
    SELECT u."id", u."email", u."name", u."role", u."emailStatus"
    FROM "ApiToken" t JOIN "User" u ON u."id" = t."userId"
    WHERE t."tokenHash" = ${hashSecret(token)}`;
  return row && toUser(row);
}
