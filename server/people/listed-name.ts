import type { User } from '../base/identity/user.ts';
import type { Reader } from '../base/store/store.ts';

/** A student as this member of staff knows them: by the class list, whatever the account calls itself. */
export async function studentSeenBy(
  db: Reader,
  viewer: User,
  userId: number,
): Promise<{ name: string; email: string }> {
  const unclaimed = await db.member.findFirst({ where: { standInId: userId } });
  if (unclaimed) return { name: unclaimed.name, email: unclaimed.email ?? unclaimed.login ?? '' };
  const taught = { members: { some: { userId: viewer.id, role: { not: 'student' }, removedAt: null } } };
  const { name, email, members } = await db.user.findUniqueOrThrow({
    where: { id: userId },
    include: {
      members: {
        where: { fromRoster: true, course: viewer.role === 'admin' ? {} : taught },
        orderBy: { id: 'desc' },
        take: 1,
      },
    },
  });
  return { name: members[0]?.name ?? name, email };
}
