import { isRecipientRefused, openMailer, type Letter } from '../base/mail.ts';
import type { Services } from '../base/services.ts';
import { siteUrl } from '../base/site-settings.ts';
import type { Row } from '../base/store/store.ts';
import { changeCourse, requireRole, type Acting } from '../membership/seats.ts';
import { createLinks, invitationDays, unclaimed, type Invitation } from './invitations.ts';

export interface MailReport {
  sent: number;
  /** Addresses that the mail server turned down. */
  refused: string[];
  /** Not tried, because time ran out or the mail server failed. Asking again carries on. */
  left: number;
  failure: string | null;
}

const lettersAtOnce = 5;
/** Short enough that no proxy gives up on the request. */
const patienceMs = 25_000;

/** Mails each unclaimed place that has an address and has not been mailed. */
export async function mailInvitations(
  { store, settings, stopping }: Services,
  acting: Acting,
): Promise<MailReport> {
  requireRole(acting, 'instructor');
  const site = await siteUrl(store.read, settings);
  const waiting = await store.read.member.findMany({
    where: { courseId: acting.course.id, ...unclaimed, email: { not: null }, mailedAt: null },
    orderBy: { id: 'asc' },
  });
  const report: MailReport = { sent: 0, refused: [], left: 0, failure: null };
  const giveUpAt = Date.now() + patienceMs;
  const mailer = openMailer(settings);

  async function mailOne(member: Row.Member): Promise<void> {
    // Marked before sending, so that a second click meanwhile mails nobody twice.
    const [invitation] = await store.write(async (tx) => {
      const where = { id: member.id, email: member.email, mailedAt: null, ...unclaimed };
      const { count } = await tx.member.updateMany({ where, data: { mailedAt: new Date() } });
      return count === 0 ? [] : createLinks(tx, site, [member]);
    });
    if (!invitation) return;
    const letter = letterFor(acting.course, invitation);
    try {
      await mailer.send(letter);
      report.sent += 1;
    } catch (error) {
      await store.write((tx) => tx.member.updateMany({ where: { id: member.id }, data: { mailedAt: null } }));
      if (isRecipientRefused(error)) report.refused.push(letter.to.address);
      else {
        report.failure = error instanceof Error ? error.message : String(error);
        report.left += 1;
      }
    }
  }

  try {
    while (waiting.length > 0 && !report.failure && Date.now() < giveUpAt && !stopping.aborted) {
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
    failure && `The mail server failed: ${failure}.`,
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
