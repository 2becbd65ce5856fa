import { z } from 'zod';
import { emailStatuses, roles } from '../base/identity/roles.ts';
import { toUser, type User } from '../base/identity/user.ts';
import { Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import { nameField } from './fields.ts';
import { relabelJoinedPlaces } from './joined-places.ts';
import { mailAccountLink, spendLetter } from './letters.ts';

export const userSchema = z.object({
  id: z.int(),
  name: z.string(),
  email: z.string(),
  role: z.enum(roles),
  emailStatus: z.enum(emailStatuses),
});

export const renameFields = z.object({ name: nameField });

/** Each one is a line in the log of the user's courses. */
const renamings = { what: 'changes of name', count: 10, seconds: 3600 };

export async function rename({ store, limiter }: Services, user: User, name: string): Promise<User> {
  if (name === user.name) return user;
  await limiter.spend(renamings, user.id);
  return store.write(async (tx) => {
    const renamed = toUser(await tx.user.update({ where: { id: user.id }, data: { name } }));
    await relabelJoinedPlaces(tx, renamed, 'member.rename', `is now called ${name}`, { archivedAt: null });
    return renamed;
  });
}

export async function askToConfirm(services: Services, user: User, ip: string): Promise<void> {
  if (user.emailStatus === 'confirmed') throw new Refusal(409, `${user.email} is confirmed already.`);
  await spendLetter(services, user.email, ip);
  if (!(await mailAccountLink(services, user.email, 'confirm'))) {
    throw new Refusal(424, `The link could not be mailed to ${user.email}. Try again later.`);
  }
}
