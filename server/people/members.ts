import { z } from 'zod';
import { emailField, nameField } from '../accounts/fields.ts';
import type { Queue } from '../base/queue/queue.ts';
import { Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import type { Reader, Row, Transaction } from '../base/store/store.ts';
import { takingInPractice } from '../coursework/take-in.ts';
import { describeMember } from '../membership/identity.ts';
import { courseRoles } from '../membership/roles.ts';
import { changeCourse, requireMember, requireRole, type Acting, type Seat } from '../membership/seats.ts';
import { claimByAddress } from './claim-by-address.ts';
import { freePlace, withoutInvitations } from './holders.ts';
import { changingRights, inCourse } from './invitation-rights.ts';

const roleField = z.enum(courseRoles, 'The role must be student, assistant or instructor.');

export const newMemberFields = z.object({
  name: nameField,
  email: emailField,
  role: roleField.default('student'),
});

export const memberChangeFields = z.object({
  role: roleField.optional(),
  removed: z.boolean().optional().describe('A removed member keeps their work, and can be put back.'),
  claimed: z.literal(false).optional().describe('Undoes the claim or the match of a roster place.'),
});

export function listMembers(db: Reader, seat: Seat): Promise<Row.Member[]> {
  const { course } = requireRole(seat, 'assistant');
  return db.member.findMany({ where: { courseId: course.id }, orderBy: { id: 'asc' } });
}

/** Students who came by the join code into a course whose list came from another system, or has a free place. */
export async function countUnlisted(db: Reader, course: Row.Course): Promise<number> {
  const students = { courseId: course.id, role: 'student', removedAt: null };
  const listed = await db.member.count({
    where: { ...students, fromRoster: true, OR: [{ lmsColumns: { not: null } }, { userId: null }] },
  });
  return listed === 0 ? 0 : db.member.count({ where: { ...students, fromRoster: false } });
}

/** Gives the place as it then is. */
async function offerToOwner(
  work: { tx: Transaction; queue: Queue },
  course: Row.Course,
  place: Row.Member,
): Promise<Row.Member> {
  if (place.userId === null && place.email) await claimByAddress(work, course, place.email);
  return requireMember(work.tx, course, place.id);
}

/** Makes a place. It waits for its invitation even when the address has an account, unless a sign-on has verified it. */
export function addMember(
  { store, queue }: Pick<Services, 'store' | 'queue'>,
  acting: Acting,
  person: z.output<typeof newMemberFields>,
): Promise<Row.Member> {
  return changeCourse(store, acting, 'instructor', async (tx, record) => {
    const courseId = acting.course.id;
    const others = await tx.member.findMany({ where: { courseId, email: person.email } });
    const taken = others.find((other) => other.fromRoster || other.role !== 'student');
    if (taken) {
      const advice = taken.removedAt
        ? 'They were removed: put them back instead.'
        : 'Change their role instead.';
      throw new Refusal(409, `${describeMember(taken)} already has a place in this course. ${advice}`);
    }
    const member = await tx.member.create({
      data: { ...person, courseId, fromRoster: true, roleSetById: acting.user?.id },
    });
    await record('member.add', `Added ${describeMember(member)} as ${person.role}.`);
    return offerToOwner({ tx, queue }, acting.course, member);
  });
}

export function changeMember(
  { store, queue }: Pick<Services, 'store' | 'queue'>,
  acting: Acting,
  id: number,
  { role, removed, claimed }: z.output<typeof memberChangeFields>,
): Promise<Row.Member> {
  return changeCourse(store, acting, 'instructor', async (tx, record) => {
    const before = await requireMember(tx, acting.course, id);
    const who = describeMember(before);
    const data: Partial<Row.Member> = {};
    if (role !== undefined && role !== before.role) {
      data.role = role;
      data.roleSetById = acting.user?.id ?? null;
      await record('member.role', `${who}: ${before.role} → ${role}.`);
    }
    if (removed !== undefined && removed !== (before.removedAt !== null)) {
      data.removedAt = removed ? new Date() : null;
      await record(
        removed ? 'member.remove' : 'member.restore',
        `${removed ? 'Removed' : 'Put back'} ${who}.`,
      );
    }
    const frees = claimed === false && before.userId !== null;
    if (!frees && Object.keys(data).length === 0) return before;

    const member = await changingRights(tx, inCourse(before.courseId), async () => {
      if (frees) await freePlace(tx, record, before);
      return takingInPractice({ tx, queue }, acting.course, { members: { id } }, () =>
        tx.member.update({ where: { id }, data: { ...data, ...withoutInvitations } }),
      );
    });
    const inCharge = {
      courseId: member.courseId,
      role: 'instructor',
      removedAt: null,
      userId: { not: null },
    };
    if ((await tx.member.count({ where: inCharge })) === 0) {
      throw new Refusal(409, 'A course needs an instructor. Add another first.');
    }
    return offerToOwner({ tx, queue }, acting.course, member);
  });
}
