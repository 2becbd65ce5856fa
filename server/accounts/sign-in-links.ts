// While passwords are off, a link that would have set one signs in, once. That is the way back in, and the way to join.
import { toUser, type User } from '../base/identity/user.ts';
import { Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import type { Settings } from '../base/settings.ts';
import type { Reader } from '../base/store/store.ts';
import { usingLink, type PasswordLink } from './password-links.ts';
import { isJoined } from './sign-ons.ts';
import { shutOthersOut } from './users.ts';

/** It passes the provider by, so it is an administrator's, or was mailed to someone who has yet to join. */
export async function requireSignInLink(
  db: Reader,
  settings: Settings,
  { account, issuedById, provesAddress, isInDoubt }: PasswordLink,
): Promise<void> {
  const isGood = provesAddress
    ? !isInDoubt && !(await isJoined(db, settings, account.id))
    : issuedById === null || (await db.user.count({ where: { id: issuedById, role: 'admin' } })) > 0;
  if (settings.passwords) throw new Refusal(403, 'This link sets a password. Open it again.');
  if (!isGood) throw new Refusal(404, 'Passwords are switched off here, so this link no longer works.');
}

/** `parts` ends the account's sign-on, for someone whom the provider now knows by another ID. */
export async function useSignInLink(
  { store, settings, log }: Services,
  secret: string,
  parts: boolean,
): Promise<User> {
  const user = await usingLink(store, secret, async (tx, link) => {
    await requireSignInLink(tx, settings, link);
    const userId = link.account.id;
    await shutOthersOut(tx, userId);
    await tx.accountLink.deleteMany({ where: { userId } });
    if (parts) await tx.signOn.deleteMany({ where: { userId } });
    return toUser(link.account);
  });
  log.info({ userId: user.id, parts }, 'a link signed somebody in');
  return user;
}
