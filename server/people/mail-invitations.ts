import { openMailer, troubleOf, type Letter } from '../base/mail.ts';
import type { Services } from '../base/services.ts';
import { siteUrl } from '../base/site-settings.ts';
import type { Reader, Row } from '../base/store/store.ts';
import { changeCourse, requireRole, type Seat } from '../membership/seats.ts';
import { endLapsed, findLapsed, inCourse, invitationDays } from './invitation-rights.ts';
import { createLinks, unclaimed, type Invitation } from './invitations.ts';

export interface MailReport {
  sent: number;
  /** Addresses that the mail server turned down. */
  refused: string[];
  /** Not sent, because time ran out or the mail server would not take them. Asking again carries on. */
  left: number;
  /** What the mail server said or did, and what to do about it. */
  failure: string | null;
}

const explanations = {
  wait: (reply: string) => `The mail server asks us to wait (${reply}). Try again later.`,
  refusal: (reply: string) =>
    `The mail server refuses mail from this site (${reply}). Ask an administrator to check the mail settings.`,
  failure: (reply: string) => `The mail server failed: ${reply}.`,
};

const lettersAtOnce = 5;
/** Short enough that no proxy gives up on the request. */
const patienceMs = 25_000;

/** The unclaimed places that have an address, and no mailed link that still works. */
export async function listUnmailed(db: Reader, { id: courseId }: Row.Course): Promise<Row.Member[]> {
  const lapsed = new Set((await findLapsed(db, inCourse(courseId))).map(({ tokenHash }) => tokenHash));
  const places = await db.member.findMany({
    where: { courseId, ...unclaimed, email: { not: null } },
    include: { invitations: { where: { mailed: true } } },
    orderBy: { id: 'asc' },
  });
  return places.filter(({ invitations }) => invitations.every(({ tokenHash }) => lapsed.has(tokenHash)));
}

export async function mailInvitations(
  { store, settings, stopping }: Services,
  acting: Seat,
): Promise<MailReport> {
  requireRole(acting, 'instructor');
  const site = await siteUrl(store.read, settings);
  await changeCourse(store, acting, 'instructor', (tx) => endLapsed(tx, inCourse(acting.course.id)));
  const waiting = await listUnmailed(store.read, acting.course);
  const report: MailReport = { sent: 0, refused: [], left: 0, failure: null };
  const giveUpAt = Date.now() + patienceMs;
  const mailer = openMailer(settings);
  let isStopped = false;

  async function mailOne(member: Row.Member): Promise<void> {
    // Marked before sending, so that a second click meanwhile mails nobody twice.
    const [invitation] = await changeCourse(store, acting, 'instructor', async (tx) => {
      const where = {
        id: member.id,
        email: member.email,
        invitations: { none: { mailed: true } },
        ...unclaimed,
      };
      const { count } = await tx.member.updateMany({ where, data: { mailedAt: new Date() } });
      return count === 0 ? [] : createLinks(tx, site, acting, [member], { mailed: true });
    });
    if (!invitation) return;
    const letter = letterFor(acting.course, invitation);
    try {
      await mailer.send(letter);
      report.sent += 1;
    } catch (error) {
      await store.write(async (tx) => {
        // The link itself stays, in case the letter arrived after all.
        await tx.invitation.updateMany({ where: { memberId: member.id }, data: { mailed: false } });
        await tx.member.updateMany({ where: { id: member.id }, data: { mailedAt: null } });
      });
      const { kind, stopsAll, reply } = troubleOf(error);
      if (kind === 'address') report.refused.push(letter.to.address);
      else {
        if (!isStopped) report.failure = explanations[kind](reply);
        isStopped ||= stopsAll;
        report.left += 1;
      }
    }
  }

  try {
    while (waiting.length > 0 && !isStopped && Date.now() < giveUpAt && !stopping.aborted) {
      await Promise.all(waiting.splice(0, lettersAtOnce).map(mailOne));
    }
  } finally {
    mailer.close();
  }
  report.left += waiting.length;
  await changeCourse(store, acting, 'instructor', (_tx, record) =>
    record('invitation.mail', describeMailing(report)),
  );
  return report;
}

export function describeMailing({ sent, refused, left, failure }: MailReport): string {
  return [
    `Mailed ${sent} ${sent === 1 ? 'invitation' : 'invitations'}.`,
    refused.length > 0 &&
      `The mail server refused ${refused.slice(0, 10).join(', ')}${refused.length > 10 ? ' and more' : ''}.`,
    failure,
    left > 0 && `${left} still to go: mail again to carry on.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function letterFor(course: Row.Course, { member, link }: Invitation): Letter {
  return {
    to: { name: member.name, address: member.email ?? '' },
    subject: `Your place in ${course.code} on Treegrade`,
    text:
      `Hello ${member.name},\n\nYou have a place in ${course.title}. Open this link to claim it:\n\n${link}\n\n` +
      `The link works once, for ${invitationDays} days. Whoever opens it takes your place, so do not pass it on.\n`,
  };
}
