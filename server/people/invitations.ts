import { formatCsv } from '../../grader/parent/reports/csv.ts';
import type { NewAccount } from '../accounts/fields.ts';
import { hashPassword } from '../accounts/passwords.ts';
import { addUser } from '../accounts/users.ts';
import { hashSecret, newSecret } from '../base/identity/secrets.ts';
import type { User } from '../base/identity/user.ts';
import { Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import { siteUrl } from '../base/site-settings.ts';
import type { Reader, Row, Store, Transaction } from '../base/store/store.ts';
import { describeMember } from '../membership/identity.ts';
import { changeCourse, recorder, requireMember, type Acting } from '../membership/seats.ts';

export const invitationDays = 60;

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
  members: Row.Member[],
): Promise<Invitation[]> {
  const expiresAt = new Date(Date.now() + invitationDays * 24 * 60 * 60 * 1000);
  const made = members.map((member) => ({ member, secret: newSecret() }));
  await tx.invitation.createMany({
    data: made.map(({ member, secret }) => ({
      tokenHash: hashSecret(secret),
      memberId: member.id,
      expiresAt,
    })),
  });
  return made.map(({ member, secret }) => ({ member, link: `${site}/invitations/${secret}` }));
}

export function inviteEveryone({ store, settings }: Site, acting: Acting): Promise<Invitation[]> {
  return changeCourse(store, acting, 'instructor', async (tx, record) => {
    const where = { courseId: acting.course.id, ...unclaimed };
    const members = await tx.member.findMany({ where, orderBy: { id: 'asc' } });
    await record('invitation.download', `Made invitation links for ${members.length} unclaimed places.`);
    return createLinks(tx, await siteUrl(tx, settings), members);
  });
}

/** The place's earlier links stop working, which is how one that went astray is withdrawn. */
export function inviteMember({ store, settings }: Site, acting: Acting, id: number): Promise<Invitation> {
  return changeCourse(store, acting, 'instructor', async (tx, record) => {
    const member = await requireMember(tx, acting.course, id);
    if (member.userId !== null || member.removedAt) {
      throw new Refusal(
        409,
        `The place of ${member.name} has been ${member.removedAt ? 'removed' : 'claimed'}.`,
      );
    }
    await tx.member.update({ where: { id }, data: { mailedAt: null, invitations: { deleteMany: {} } } });
    await record('invitation.create', `Made a new invitation link for ${describeMember(member)}.`);
    const [invitation] = await createLinks(tx, await siteUrl(tx, settings), [member]);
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

export async function requireInvitation(
  db: Reader,
  secret: string,
): Promise<Row.Member & { course: Row.Course }> {
  const invitation = await db.invitation.findUnique({
    where: { tokenHash: hashSecret(secret), expiresAt: { gt: new Date() }, member: unclaimed },
    include: { member: { include: { course: true } } },
  });
  if (!invitation) {
    throw new Refusal(
      404,
      'This invitation has been used or has expired. Sign in, or ask your instructor for a new one.',
    );
  }
  return invitation.member;
}

export async function acceptInvitation(store: Store, user: User, secret: string): Promise<Row.Course> {
  const { course } = await requireInvitation(store.read, secret);
  await changeCourse(store, { course, user }, 'student', (tx) => claim(tx, user, secret));
  return course;
}

/** An invitation makes an account even while registration is closed. */
export async function acceptWithNewAccount(
  store: Store,
  { name, email, password }: NewAccount,
  secret: string,
): Promise<{ course: Row.Course; user: User }> {
  const { course } = await requireInvitation(store.read, secret);
  const passwordHash = await hashPassword(password);
  return changeCourse(store, { course, user: null }, 'student', async (tx) => {
    const user = await addUser(tx, { name, email, passwordHash, role: 'student' });
    await claim(tx, user, secret);
    return { course, user };
  });
}

async function claim(tx: Transaction, user: User, secret: string): Promise<void> {
  const { course, ...place } = await requireInvitation(tx, secret);
  const own = await tx.member.findFirst({ where: { courseId: course.id, userId: user.id } });
  if (own && (own.fromRoster || own.role !== 'student')) {
    throw new Refusal(
      409,
      `You already have a place in ${course.code}. This link is for ${place.name}, and still works.`,
    );
  }
  if (own) await absorb(tx, place, own);
  await tx.member.update({
    where: { id: place.id },
    data: { userId: user.id, invitations: { deleteMany: {} } },
  });
  await recorder(tx, { course, user })('invitation.accept', `Claimed the place of ${describeMember(place)}.`);
}

/** Someone who had joined by code brings their extensions and overrides. Submissions belong to the account. */
async function absorb(tx: Transaction, place: Row.Member, joined: Row.Member): Promise<void> {
  const from = { where: { memberId: joined.id } };
  const to = { memberId: place.id };
  await tx.extension.deleteMany({ where: { ...to, assignment: { extensions: { some: from.where } } } });
  await tx.override.deleteMany({ where: { ...to, item: { overrides: { some: from.where } } } });
  await tx.extension.updateMany({ ...from, data: to });
  await tx.override.updateMany({ ...from, data: to });
  await tx.member.delete({ where: { id: joined.id } });
}
