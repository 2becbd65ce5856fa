import { createPasswordLink } from '../accounts/password-links.ts';
import { requirePasswords } from '../accounts/sign-ons.ts';
import { Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import { siteUrl } from '../base/site-settings.ts';
import { describeMember } from '../membership/identity.ts';
import { mayIssuePasswordLink } from '../membership/recovery.ts';
import { changeCourse, requireMember, type Seat } from '../membership/seats.ts';

/** A one-time link that an instructor hands to someone who has forgotten their password. */
export function issuePasswordLink(
  { store, settings }: Services,
  seat: Seat,
  memberId: number,
): Promise<string> {
  return changeCourse(store, seat, 'instructor', async (tx, record) => {
    requirePasswords(settings);
    const member = await requireMember(tx, seat.course, memberId);
    if (member.userId === null || member.removedAt) {
      throw new Refusal(409, `${member.name} has no account in this course, and so no password to reset.`);
    }
    if (!(await mayIssuePasswordLink(tx, seat.user.id, member.userId))) {
      const where = { userId: member.userId };
      const why =
        (await tx.signOn.count({ where })) > 0
          ? 'uses single sign-on'
          : (await tx.ltiIdentity.count({ where })) > 0
            ? 'opens from a learning platform'
            : 'has rights here or elsewhere that are not below yours';
      throw new Refusal(403, `The account of ${member.name} ${why}. An administrator can reset it.`);
    }
    await record('member.password-link', `Made a password link for ${describeMember(member)}.`);
    return (await siteUrl(tx, settings)) + (await createPasswordLink(tx, member.userId, seat.user.id));
  });
}
