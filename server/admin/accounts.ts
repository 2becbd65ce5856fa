import { z } from 'zod';
import { emailField, nameField } from '../accounts/fields.ts';
import { createPasswordLink } from '../accounts/password-links.ts';
import { addVouchedUser } from '../accounts/users.ts';
import { roles, type Role } from '../base/identity/roles.ts';
import { toUser, type User } from '../base/identity/user.ts';
import { notFound, Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import { siteUrl, writeSiteSetting } from '../base/site-settings.ts';
import type { Reader, Row } from '../base/store/store.ts';
import { changingRights, perhapsMadeBy } from '../people/invitation-rights.ts';

export const roleFields = z.object({ role: z.enum(roles, 'The role must be student, instructor or admin.') });

export const newUserFields = z.object({
  name: nameField,
  email: emailField,
  role: roleFields.shape.role.default('instructor'),
  takeAddress: z
    .boolean()
    .optional()
    .describe('Takes the address from an account that has not confirmed it.'),
});

export const searchQuery = z.object({
  q: z
    .string()
    .trim()
    .max(200)
    .default('')
    .describe('Part of an address or a name. Without it, staff are listed.'),
});

export interface AccountLink {
  user: User;
  link: string;
}

/** Each operation below asks here, so that its page and its API route cannot differ. */
export function requireAdmin(user: User): void {
  if (user.role !== 'admin') throw notFound();
}

export const siteRolesLock = 'site-roles';

export const mostListed = 200;

export async function findAccounts(db: Reader, admin: User, search: string): Promise<User[]> {
  requireAdmin(admin);
  const address = { contains: search.toLowerCase() };
  const matching = { OR: [{ email: address }, { formerEmail: address }, { name: { contains: search } }] };
  const where = { ...(search ? matching : { role: { not: 'student' } }), erasedAt: null };
  return (await db.user.findMany({ where, orderBy: { email: 'asc' }, take: mostListed })).map(toUser);
}

/** Refuses an address that has an account, since anyone could have registered it: promoting is a step of its own. */
export async function addAccount(
  { store, settings, log }: Services,
  admin: User,
  { takeAddress, ...account }: z.output<typeof newUserFields>,
): Promise<AccountLink> {
  requireAdmin(admin);
  const added = await store.write(async (tx) => {
    const user = await addVouchedUser(tx, account, {
      takeAddress,
      advice: 'If this person made it, change its role. If not, take the address from it.',
    });
    return { user, link: (await siteUrl(tx, settings)) + (await createPasswordLink(tx, user.id, admin.id)) };
  });
  log.info({ adminId: admin.id, userId: added.user.id, role: account.role }, 'an account was added');
  return added;
}

export async function requireAccount(db: Reader, id: number): Promise<Row.User> {
  const row = await db.user.findUnique({ where: { id, erasedAt: null } });
  if (!row) throw notFound('account');
  return row;
}

export async function setSiteRole(
  { store, log }: Services,
  admin: User,
  userId: number,
  role: Role,
): Promise<User> {
  requireAdmin(admin);
  const user = await store.write(
    async (tx) => {
      await requireAccount(tx, userId);
      const changed = await changingRights(tx, perhapsMadeBy(userId), () =>
        tx.user.update({ where: { id: userId }, data: { role } }),
      );
      if ((await tx.user.count({ where: { role: 'admin' } })) === 0) {
        throw new Refusal(409, 'The site needs an administrator. Add another first.');
      }
      return toUser(changed);
    },
    { lock: siteRolesLock },
  );
  log.info({ adminId: admin.id, userId, role }, "an account's role was set");
  return user;
}

export async function linkAccount(
  { store, settings, log }: Services,
  admin: User,
  userId: number,
): Promise<AccountLink> {
  requireAdmin(admin);
  const user = toUser(await requireAccount(store.read, userId));
  const path = await store.write((tx) => createPasswordLink(tx, userId, admin.id));
  log.info({ adminId: admin.id, userId }, 'a password link was made');
  return { user, link: (await siteUrl(store.read, settings)) + path };
}

export async function setRegistration({ store, log }: Services, admin: User, open: boolean): Promise<void> {
  requireAdmin(admin);
  await store.write((tx) => writeSiteSetting(tx, 'registration', open ? 'open' : 'closed'));
  log.info({ adminId: admin.id, open }, 'registration was set');
}
