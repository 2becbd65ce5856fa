import { z } from 'zod';
import { standInAddress } from '../accounts/addresses.ts';
import { siteRolesLock } from '../admin/accounts.ts';
import type { User } from '../base/identity/user.ts';
import { Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import type { Reader, Transaction } from '../base/store/store.ts';
import { courseLock, recorder } from '../membership/seats.ts';
import { changingRights, perhapsMadeBy } from '../people/invitation-rights.ts';
import { deleteSubmissions } from '../submissions/delete.ts';
import { gradesLock } from '../submissions/gradings.ts';
import { submissionsLock } from '../submissions/submit.ts';
import { erasedName, eraseMentions } from './erase-mentions.ts';
import { planErasure, type ErasurePlan } from './plan.ts';

export const erasureFields = z.object({
  email: z
    .string("Type the account's address to confirm.")
    .trim()
    .toLowerCase()
    .describe("The account's address, to confirm that it is the one meant."),
});

/** With the stand-ins, which have the work that was loaded for a place before it was claimed. */
function workersIn({ account, places }: Pick<ErasurePlan, 'account' | 'places'>): number[] {
  return [account.id, ...places.flatMap(({ standInId }) => standInId ?? [])];
}

/** Deleting the row takes sessions, tokens and drafts with it. Exercises stay private under an empty row of the same id. */
export async function eraseUser(tx: Transaction, id: number): Promise<void> {
  const owned = await tx.exercise.findMany({ where: { ownerId: id }, select: { id: true } });
  const where = { id: { in: owned.map((exercise) => exercise.id) } };
  await tx.exercise.updateMany({ where, data: { ownerId: null } });
  await tx.accountLink.deleteMany({ where: { issuedById: id } });
  await tx.notice.deleteMany({ where: { userId: id } });
  await tx.comment.deleteMany({ where: { authorId: id, fromStaff: false } });
  for (const { platformId, subject } of await tx.ltiIdentity.findMany({ where: { userId: id } }))
    await tx.ltiLaunch.deleteMany({ where: { platformId, subject } });
  await tx.user.delete({ where: { id } });
  if (owned.length === 0) return;
  await tx.user.create({
    data: { id, name: erasedName, email: standInAddress(id), role: 'student', erasedAt: new Date() },
  });
  await tx.exercise.updateMany({ where, data: { ownerId: id } });
}

/** Nobody may meanwhile change who is in charge, submit as this user, or store a score for them. */
async function locksFor(db: Reader, plan: ErasurePlan): Promise<string[]> {
  const attempted = await db.submission.groupBy({
    by: ['exerciseId'],
    where: { userId: { in: workersIn(plan) } },
    orderBy: { exerciseId: 'asc' },
  });
  return [
    siteRolesLock,
    ...plan.places.map(({ course }) => courseLock(course)),
    submissionsLock(plan.account.id),
    ...attempted.map(({ exerciseId }) => gradesLock(exerciseId)),
  ];
}

/** All at once, and in archived courses too. */
export async function eraseAccount(
  { store, queue, log }: Services,
  admin: User,
  userId: number,
  typedEmail: string,
): Promise<void> {
  const lock = await locksFor(store.read, await planErasure(store.read, admin, userId));
  await store.write(
    async (tx) => {
      const { account, places, obstacles } = await planErasure(tx, admin, userId);
      if (obstacles.length > 0) throw new Refusal(409, obstacles.join(' '));
      if (typedEmail !== account.email) {
        throw new Refusal(422, "That is not this account's address, so nothing was erased.");
      }
      for (const { course, role } of places) {
        await recorder(tx, { course, user: admin })(
          'member.erase',
          `Erased an account, with its place as ${role}.`,
        );
      }
      await changingRights(tx, perhapsMadeBy(userId), async () => {
        await eraseMentions(tx, account, places);
        const workers = workersIn({ account, places });
        for (const id of workers) await queue.forget(tx, id);
        await deleteSubmissions(tx, { userId: { in: workers } });
        await tx.member.deleteMany({ where: { id: { in: places.map(({ id }) => id) } } });
        for (const id of workers) await eraseUser(tx, id);
      });
    },
    { lock },
  );
  log.info({ adminId: admin.id, userId }, 'an account was erased');
}
