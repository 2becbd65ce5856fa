// Anyone can register any address, so an account holds one only until its real owner comes for it.
import { randomBytes } from 'node:crypto';
import type { User } from '../base/identity/user.ts';
import type { Row, Transaction } from '../base/store/store.ts';
import { relabelJoinedPlaces } from './joined-places.ts';

/** Making an account an instructor's or an administrator's vouches for it. */
export function isConfirmed({ emailStatus, role }: Pick<Row.User, 'emailStatus' | 'role'>): boolean {
  return emailStatus === 'confirmed' || role !== 'student';
}

/** It takes no mail, and nobody can guess it to register it beforehand. */
export function standInAddress(userId: number): string {
  return `account-${userId}-${randomBytes(4).toString('hex')}@treegrade.invalid`;
}

export function isStandInAddress(email: string): boolean {
  return email.endsWith('@treegrade.invalid');
}

/**
 * Frees an address for someone who has shown that it is theirs, unless its holder has too. That account keeps its
 * password, courses and work under a stand-in address.
 */
export async function freeAddress(tx: Transaction, email: string): Promise<void> {
  const holder = await tx.user.findUnique({ where: { email } });
  if (!holder || isConfirmed(holder)) return;
  const { id, emailStatus, role } = holder;
  const data = { email: standInAddress(id), formerEmail: email, emailStatus: 'unchecked' };
  // It may have been confirmed since it was read.
  const { count } = await tx.user.updateMany({ where: { id, email, emailStatus, role }, data });
  if (count === 0) return;
  await tx.accountLink.deleteMany({ where: { userId: id } });
  const moved = { ...holder, ...data } as User;
  await relabelJoinedPlaces(tx, moved, 'member.address', "lost the address to its real owner's account");
}

/** By a mailed link or a sign-on. It no longer rests on a place, so freeing one takes nothing back. */
export async function confirmAddress(
  tx: Transaction,
  { id, email }: Pick<User, 'id' | 'email'>,
): Promise<void> {
  await tx.user.updateMany({ where: { id, email }, data: { emailStatus: 'confirmed' } });
  await tx.placeClaim.updateMany({ where: { member: { userId: id } }, data: { emailStatusWas: null } });
}
