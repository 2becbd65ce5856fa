import { isConfirmed } from '../accounts/addresses.ts';
import { requireAccount, requireAdmin } from '../admin/accounts.ts';
import type { User } from '../base/identity/user.ts';
import type { Reader, Row } from '../base/store/store.ts';

export interface ErasurePlan {
  account: Row.User;
  places: (Row.Member & { course: Row.Course })[];
  submissions: number;
  /** Private exercises, which stay. */
  exercises: number;
  /** Accounts that registered this address first. They stay, though the same person may have made them. */
  formerHolders: Row.User[];
  /** Why it cannot be erased now. */
  obstacles: string[];
}

/** What erasing an account would remove. */
export async function planErasure(db: Reader, admin: User, userId: number): Promise<ErasurePlan> {
  requireAdmin(admin);
  const account = await requireAccount(db, userId);
  // A free place under an address that the account only typed may be somebody else's.
  const verified = (await db.signOn.findMany({ where: { userId } })).flatMap(
    (one) => one.verifiedEmail ?? [],
  );
  const waiting = {
    userId: null,
    email: { in: isConfirmed(account) ? [account.email, ...verified] : verified },
  };
  const listedByPlatforms = (await db.ltiIdentity.findMany({ where: { userId } })).map(
    ({ platformId, subject }) => ({ userId: null, lti: { subject, course: { platformId } } }),
  );
  const places = await db.member.findMany({
    where: { OR: [{ userId }, waiting, ...listedByPlatforms] },
    include: { course: true },
    orderBy: { courseId: 'asc' },
  });

  const inCharge = { role: 'instructor', removedAt: null };
  const taughtAlone = await db.course.findMany({
    where: {
      members: { some: { ...inCharge, userId }, none: { ...inCharge, user: { id: { not: userId } } } },
    },
    orderBy: { id: 'asc' },
  });
  const obstacles = taughtAlone.map(
    ({ code, archivedAt }) =>
      `This is the last instructor of ${code}. ${archivedAt ? 'Reopen it and add' : 'Add'} another first.`,
  );
  if (account.role === 'admin' && (await db.user.count({ where: { role: 'admin' } })) === 1) {
    obstacles.unshift('This is the last administrator. Add another first.');
  }
  return {
    account,
    places,
    submissions: await db.submission.count({ where: { userId } }),
    exercises: await db.exercise.count({ where: { ownerId: userId } }),
    formerHolders: await db.user.findMany({ where: { formerEmail: account.email }, orderBy: { id: 'asc' } }),
    obstacles,
  };
}
