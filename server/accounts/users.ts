import { InputError } from '../../grader/shared/input-error.ts';
import { toUser, type User } from '../base/identity/user.ts';
import { Refusal } from '../base/refusal.ts';
import { isUniqueViolation } from '../base/store/failures.ts';
import type { Reader, Transaction } from '../base/store/store.ts';

/** `email` has been through `emailField`. */
export async function addUser(
  tx: Transaction,
  data: Omit<User, 'id'> & { passwordHash?: string | undefined },
): Promise<User> {
  try {
    return toUser(await tx.user.create({ data }));
  } catch (error) {
    if (isUniqueViolation(error)) throw new Refusal(409, `There is already an account for ${data.email}.`);
    throw error;
  }
}

/** For the command line, whose user may know who has an account. */
export async function requireUserByEmail(db: Reader, email: string): Promise<User> {
  const row = await db.user.findUnique({ where: { email: email.trim().toLowerCase() } });
  if (!row) throw new InputError(`There is no account for ${email}. Add one with \`treegrade user add\`.`);
  return toUser(row);
}

/** Whoever knew the old password, or holds a link made before now, is shut out. */
export async function replacePassword(tx: Transaction, userId: number, passwordHash: string): Promise<void> {
  await tx.user.update({ where: { id: userId }, data: { passwordHash } });
  await tx.session.deleteMany({ where: { userId } });
  await tx.accountLink.deleteMany({ where: { userId } });
}
