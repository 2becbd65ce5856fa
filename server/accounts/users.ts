import { InputError } from '../../grader/shared/input-error.ts';
import { toUser, type User } from '../base/identity/user.ts';
import { Refusal } from '../base/refusal.ts';
import { isUniqueViolation } from '../base/store/failures.ts';
import type { Reader, Transaction } from '../base/store/store.ts';
import { freeAddress, isConfirmed } from './addresses.ts';

/** `email` has been through `emailField`. */
export async function addUser(
  tx: Transaction,
  data: Omit<User, 'id' | 'emailStatus'> & {
    emailStatus?: User['emailStatus'];
    passwordHash?: string | undefined;
  },
): Promise<User> {
  try {
    return toUser(await tx.user.create({ data }));
  } catch (error) {
    if (isUniqueViolation(error)) throw new Refusal(409, `There is already an account for ${data.email}.`);
    throw error;
  }
}

/** An account that an administrator vouches for. One that has only registered the address gives way if asked to. */
export async function addVouchedUser(
  tx: Transaction,
  account: Pick<User, 'name' | 'email' | 'role'> & { passwordHash?: string },
  { takeAddress, advice }: { takeAddress?: boolean | undefined; advice: string },
): Promise<User> {
  const { email } = account;
  if (takeAddress) await freeAddress(tx, email);
  const holder = await tx.user.findUnique({ where: { email } });
  if (holder && !isConfirmed(holder)) {
    throw new Refusal(
      409,
      `There is already an account for ${email}, but its address is not confirmed. ${advice}`,
    );
  }
  return addUser(tx, { ...account, emailStatus: 'confirmed' });
}

/** For the command line, whose user may know who has an account. */
export async function requireUserByEmail(db: Reader, email: string): Promise<User> {
  const row = await db.user.findUnique({ where: { email: email.trim().toLowerCase() } });
  if (!row) throw new InputError(`There is no account for ${email}. Add one with \`treegrade user add\`.`);
  return toUser(row);
}

export async function signOutEverywhere(tx: Transaction, userId: number): Promise<void> {
  await tx.session.deleteMany({ where: { userId } });
  // A token that was made for an account before it had a way to sign in is its owner's.
  const user = {
    OR: [{ passwordHash: { not: null } }, { signOns: { some: {} } }, { ltiIdentities: { some: {} } }],
  };
  await tx.apiToken.deleteMany({ where: { userId, user } });
}

/** Also whoever has joined a learning platform to the account. Its owner is asked again at their next launch. */
export async function shutOthersOut(tx: Transaction, userId: number): Promise<void> {
  await signOutEverywhere(tx, userId);
  await tx.ltiIdentity.deleteMany({ where: { userId } });
}

/** Anyone with the old password, or from a platform, could have joined a sign-on of their own. One under the account's address is its owner's. */
async function endDoubtfulSignOns(tx: Transaction, userId: number): Promise<boolean> {
  const { email, passwordHash } = await tx.user.findUniqueOrThrow({ where: { id: userId } });
  if (passwordHash === null && (await tx.ltiIdentity.count({ where: { userId } })) === 0) return false;
  const { count } = await tx.signOn.deleteMany({
    where: { userId, OR: [{ verifiedEmail: null }, { verifiedEmail: { not: email } }] },
  });
  return count > 0;
}

/** Whoever knew the old password, or holds a token, a link or a platform's sign-in from before now, is shut out. */
export async function replacePassword(
  tx: Transaction,
  userId: number,
  passwordHash: string,
): Promise<{ isParted: boolean }> {
  const isParted = await endDoubtfulSignOns(tx, userId);
  await shutOthersOut(tx, userId);
  const user = await tx.user.update({ where: { id: userId }, data: { passwordHash } });
  // But not the owner of an address that this account has only typed.
  await tx.accountLink.deleteMany({ where: { userId, ...(!isConfirmed(user) && { mailedTo: null }) } });
  return { isParted };
}
