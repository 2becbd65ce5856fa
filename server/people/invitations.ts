import { formatCsv } from '../../grader/parent/reports/csv.ts';
import { freeAddress, isConfirmed } from '../accounts/addresses.ts';
import type { NewAccount } from '../accounts/fields.ts';
import { hashPassword, verifyPassword } from '../accounts/passwords.ts';
import { typedAddressStatus } from '../accounts/sign-in.ts';
import { requirePasswords } from '../accounts/sign-ons.ts';
import { addUser } from '../accounts/users.ts';
import { hashSecret, newSecret } from '../base/identity/secrets.ts';
import { toUser, type User } from '../base/identity/user.ts';
import type { Queue } from '../base/queue/queue.ts';
import { notFound, Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import { siteUrl } from '../base/site-settings.ts';
import type { Reader, Row, Transaction } from '../base/store/store.ts';
import { takingInPractice } from '../coursework/take-in.ts';
import { describeMember } from '../membership/identity.ts';
import { changeCourse, recorder, requireMember, type Seat } from '../membership/seats.ts';
import { givePlace, mayTakePlace, withoutInvitations } from './holders.ts';
import { findLapsed, invitationLifetimeMs, listInviters } from './invitation-rights.ts';

export interface Invitation {
  member: Row.Member;
  link: string;
}

type Site = Pick<Services, 'store' | 'settings'>;

export const unclaimed = { userId: null, removedAt: null };

/** Only hashes are stored, so each request makes new links. Earlier ones work too, until the place is claimed. */
export async function createLinks(
  tx: Transaction,
  site: string,
  { course, user }: Seat,
  members: Row.Member[],
  { mailed } = { mailed: false },
): Promise<Invitation[]> {
  // The right may have ended since the request began, and a mailing takes a while.
  if (!(await listInviters(tx, course.id)).some(({ id }) => id === user.id)) throw notFound('course page');
  const expiresAt = new Date(Date.now() + invitationLifetimeMs);
  const made = members.map((member) => ({ member, secret: newSecret() }));
  await tx.invitation.createMany({
    data: made.map(({ member, secret }) => ({
      tokenHash: hashSecret(secret),
      memberId: member.id,
      expiresAt,
      madeById: user.id,
      mailed,
    })),
  });
  return made.map(({ member, secret }) => ({ member, link: `${site}/invitations/${secret}` }));
}

export function inviteEveryone({ store, settings }: Site, acting: Seat): Promise<Invitation[]> {
  return changeCourse(store, acting, 'instructor', async (tx, record) => {
    const where = { courseId: acting.course.id, ...unclaimed };
    const members = await tx.member.findMany({ where, orderBy: { id: 'asc' } });
    await record('invitation.download', `Made invitation links for ${members.length} unclaimed places.`);
    return createLinks(tx, await siteUrl(tx, settings), acting, members);
  });
}

/** The place's earlier links stop working, which is how one that went astray is withdrawn. */
export function inviteMember({ store, settings }: Site, acting: Seat, id: number): Promise<Invitation> {
  return changeCourse(store, acting, 'instructor', async (tx, record) => {
    const member = await requireMember(tx, acting.course, id);
    if (member.userId !== null || member.removedAt) {
      throw new Refusal(
        409,
        `The place of ${member.name} has been ${member.removedAt ? 'removed' : 'claimed'}.`,
      );
    }
    await tx.member.update({ where: { id }, data: withoutInvitations });
    await record('invitation.create', `Made a new invitation link for ${describeMember(member)}.`);
    const [invitation] = await createLinks(tx, await siteUrl(tx, settings), acting, [member]);
    return invitation!;
  });
}

export function invitationTable(invitations: Invitation[]): string {
  return formatCsv([
    ['Name', 'Email', 'Username', 'Student ID', 'Section', 'Role', 'Invitation link'],
    ...invitations.map(({ member: m, link }) => [
      m.name,
      m.email,
      m.login,
      m.studentId,
      m.section,
      m.role,
      link,
    ]),
  ]);
}

export type InvitedPlace = Row.Member & { course: Row.Course };

export async function findInvitation(db: Reader, secret: string): Promise<InvitedPlace | undefined> {
  const tokenHash = hashSecret(secret);
  const invitation = await db.invitation.findUnique({
    where: { tokenHash, member: unclaimed },
    include: { member: { include: { course: true } } },
  });
  return invitation && (await findLapsed(db, { tokenHash })).length === 0 ? invitation.member : undefined;
}

export async function requireInvitation(db: Reader, secret: string): Promise<InvitedPlace> {
  const place = await findInvitation(db, secret);
  if (!place) {
    throw new Refusal(
      404,
      'This invitation has been used or has ended. Sign in, or ask your instructor for a new one.',
    );
  }
  return place;
}

export async function acceptInvitation(
  { store, queue }: Pick<Services, 'store' | 'queue'>,
  user: User,
  secret: string,
): Promise<Row.Course> {
  const { course } = await requireInvitation(store.read, secret);
  await changeCourse(store, { course, user }, 'student', (tx) => claimInvitation(tx, queue, user, secret));
  return course;
}

/** The account that has the place's address without having confirmed it. */
export async function findUnconfirmedHolder(
  db: Reader,
  { email }: Pick<Row.Member, 'email'>,
): Promise<Row.User | undefined> {
  const holder = email === null ? null : await db.user.findUnique({ where: { email } });
  return holder && !isConfirmed(holder) ? holder : undefined;
}

/** An invitation makes an account even while registration is closed, and shows whose the place's address is. */
export async function acceptWithNewAccount(
  site: Site & Pick<Services, 'queue'>,
  { name, email, password }: NewAccount,
  secret: string,
): Promise<{ course: Row.Course; user: User }> {
  const { store, queue, settings } = site;
  requirePasswords(settings);
  const { course, ...place } = await requireInvitation(store.read, secret);
  const holder = await findUnconfirmedHolder(store.read, { email });
  if (holder && email !== place.email) {
    throw new Refusal(
      409,
      `There is already an account for ${email}. If you made it, sign in. If not, use ${place.email ?? 'another address'} here, or ask your instructor to put yours on the class list.`,
    );
  }
  const passwordHash = await hashPassword(password);
  // Someone who has forgotten that they registered keeps that account. A wrong guess uses the link up.
  const own = holder && (await verifyPassword(password, holder.passwordHash)) ? toUser(holder) : undefined;

  return changeCourse(store, { course, user: null }, 'student', async (tx) => {
    if (holder && !own) await freeAddress(tx, email);
    const emailStatus = typedAddressStatus(site);
    const user = own ?? (await addUser(tx, { name, email, passwordHash, role: 'student', emailStatus }));
    await claimInvitation(tx, queue, user, secret);
    return { course, user: toUser(await tx.user.findUniqueOrThrow({ where: { id: user.id } })) };
  });
}

/** Under the course's lock. */
export async function claimInvitation(
  tx: Transaction,
  queue: Queue,
  user: User,
  secret: string,
): Promise<void> {
  const { course, ...place } = await requireInvitation(tx, secret);
  const own = await tx.member.findFirst({ where: { courseId: course.id, userId: user.id } });
  if (!mayTakePlace(own)) {
    throw new Refusal(
      409,
      `You already have a place in ${course.code}. This link is for ${place.name}, and still works.`,
    );
  }
  await takingInPractice({ tx, queue }, course, { members: { userId: user.id } }, () =>
    givePlace(tx, place, user.id, own),
  );
  await recorder(tx, { course, user })('invitation.accept', `Claimed the place of ${describeMember(place)}.`);
}
