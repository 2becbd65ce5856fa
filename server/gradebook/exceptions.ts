// What staff decide for one student: extensions and overrides.
import type { z } from 'zod';
import { InputError } from '../../grader/shared/input-error.ts';
import type { Store } from '../base/store/store.ts';
import { formatCourseTime } from '../calendar/course-time.ts';
import { readTime } from '../calendar/fields.ts';
import { requireAssignment, requireItem, type Assignment } from '../coursework/assignment.ts';
import { countOf } from '../coursework/describe.ts';
import { describeMember } from '../membership/identity.ts';
import { changeCourse, requireStudent, type Acting } from '../membership/seats.ts';
import type { extensionFields, overrideFields } from './fields.ts';

export interface StudentAssignment {
  assignmentId: number;
  memberId: number;
}

/** With no time and no attempts, it takes the extension away. */
export function setExtension(
  store: Store,
  acting: Acting,
  { assignmentId, memberId }: StudentAssignment,
  { extraAttempts, ...input }: z.output<typeof extensionFields>,
): Promise<void> {
  const { course } = acting;
  return changeCourse(store, acting, 'assistant', async (tx, record) => {
    const assignment = await requireAssignment(tx, course, assignmentId);
    const subject = `${describeMember(await requireStudent(tx, course, memberId))}, ${assignment.title}`;
    const dueAt = readTime('New due time', input.dueAt, course.timeZone);
    checkExtension(assignment, dueAt, extraAttempts, course.timeZone);

    const { count } = await tx.extension.deleteMany({ where: { assignmentId, memberId } });
    const grants = [
      ...(dueAt ? [`due ${formatCourseTime(dueAt, course.timeZone)}`] : []),
      ...(extraAttempts > 0 ? [countOf(extraAttempts, 'extra attempt')] : []),
    ];
    if (grants.length > 0) {
      await tx.extension.create({ data: { assignmentId, memberId, dueAt, extraAttempts } });
      await record('extension.set', `${subject}: ${grants.join('; ')}.`);
    } else if (count > 0) {
      await record('extension.remove', `${subject}: extension removed.`);
    }
  });
}

function checkExtension(
  assignment: Assignment,
  dueAt: Date | null,
  extraAttempts: number,
  zone: string,
): void {
  if (dueAt && !assignment.dueAt) throw new InputError(`${assignment.title} has no due time to extend.`);
  if (dueAt && assignment.dueAt && dueAt <= assignment.dueAt) {
    throw new InputError(
      `An extension must end after the class's due time, ${formatCourseTime(assignment.dueAt, zone)}.`,
    );
  }
  if (extraAttempts > 0 && assignment.maxAttempts === null) {
    throw new InputError(`${assignment.title} has no limit on attempts to raise.`);
  }
}

/** Null takes the override away. */
export function setOverride(
  store: Store,
  acting: Acting,
  { assignmentId, memberId, slug }: StudentAssignment & { slug: string },
  override: z.output<typeof overrideFields> | null,
): Promise<void> {
  return changeCourse(store, acting, 'assistant', async (tx, record) => {
    const assignment = await requireAssignment(tx, acting.course, assignmentId);
    const { id: itemId, exercise } = requireItem(assignment, slug);
    const student = await requireStudent(tx, acting.course, memberId);
    const subject = `${describeMember(student)}, ${assignment.title}, ${exercise.title}`;
    const before = await tx.override.findFirst({ where: { itemId, memberId } });

    await tx.override.deleteMany({ where: { itemId, memberId } });
    if (override) {
      await tx.override.create({ data: { itemId, memberId, ...override } });
      const from = before ? ` from ${before.score}%` : '';
      await record('override.set', `${subject}: set${from} to ${override.score}%. "${override.comment}"`);
    } else if (before) {
      await record('override.remove', `${subject}: override of ${before.score}% removed.`);
    }
  });
}
