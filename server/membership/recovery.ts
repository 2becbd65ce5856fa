import type { User } from '../base/identity/user.ts';
import type { Reader } from '../base/store/store.ts';
import { mayResetPassword, type CourseRole, type Rights } from './roles.ts';

async function rightsOf(db: Reader, userId: number): Promise<Rights> {
  const { role, members, signOns, ltiIdentities } = await db.user.findUniqueOrThrow({
    where: { id: userId },
    select: {
      role: true,
      signOns: true,
      ltiIdentities: true,
      members: { where: { removedAt: null }, select: { courseId: true, role: true } },
    },
  });
  return {
    siteRole: role,
    hasSignOn: signOns.length + ltiIdentities.length > 0,
    courses: new Map(members.map((place) => [place.courseId, place.role as CourseRole])),
  };
}

/** Asked when a link is made and again when it is used, since either account's rights may have changed between. */
export async function mayIssuePasswordLink(
  db: Reader,
  issuerId: User['id'],
  targetId: User['id'],
): Promise<boolean> {
  return mayResetPassword(await rightsOf(db, issuerId), await rightsOf(db, targetId));
}
