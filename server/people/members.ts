import { z } from 'zod';
import { emailField, nameField } from '../accounts/fields.ts';
import { Refusal } from '../base/refusal.ts';
import type { Reader, Row, Store } from '../base/store/store.ts';
import { describeMember } from '../membership/identity.ts';
import { courseRoles } from '../membership/roles.ts';
import { changeCourse, requireMember, requireRole, type Acting, type Seat } from '../membership/seats.ts';

const roleField = z.enum(courseRoles, 'The role must be student, assistant or instructor.');

export const newMemberFields = z.object({
  name: nameField,
  email: emailField,
  role: roleField.default('student'),
});

export const memberChangeFields = z.object({
  role: roleField.optional(),
  removed: z.boolean().optional().describe('A removed member keeps their work, and can be put back.'),
  claimed: z.literal(false).optional().describe('Frees a roster place that the wrong account claimed.'),
});

export function listMembers(db: Reader, seat: Seat): Promise<Row.Member[]> {
  const { course } = requireRole(seat, 'assistant');
  return db.member.findMany({ where: { courseId: course.id }, orderBy: { id: 'asc' } });
}

/** Students who came by the join code into a course whose list came from another system. */
export async function countUnlisted(db: Reader, course: Row.Course): Promise<number> {
  const students = { courseId: course.id, role: 'student', removedAt: null };
  const imported = await db.member.count({ where: { ...students, lmsColumns: { not: null } } });
  return imported === 0 ? 0 : db.member.count({ where: { ...students, fromRoster: false } });
}

/** Makes a place, which waits for its invitation even when the address already has an account. */
export function addMember(
  store: Store,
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
    const member = await tx.member.create({ data: { ...person, courseId, fromRoster: true } });
    await record('member.add', `Added ${describeMember(member)} as ${person.role}.`);
    return member;
  });
}

export function changeMember(
  store: Store,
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
      await record('member.role', `${who}: ${before.role} → ${role}.`);
    }
    if (removed !== undefined && removed !== (before.removedAt !== null)) {
      data.removedAt = removed ? new Date() : null;
      await record(
        removed ? 'member.remove' : 'member.restore',
        `${removed ? 'Removed' : 'Put back'} ${who}.`,
      );
    }
    if (claimed === false && before.userId !== null) {
      if (!before.fromRoster)
        throw new Refusal(409, `${who} has no roster place to free. Remove them instead.`);
      data.userId = null;
      await record('member.free', `Freed the place of ${who} from its account.`);
    }
    if (Object.keys(data).length === 0) return before;

    // A link that was given out for a student's place must not come to open a staff one.
    const member = await tx.member.update({
      where: { id },
      data: { ...data, mailedAt: null, invitations: { deleteMany: {} } },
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
    return member;
  });
}
