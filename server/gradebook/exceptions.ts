// What staff decide for one student: extensions and overrides.
import type { z } from 'zod';
import { InputError } from '../../grader/shared/input-error.ts';
import { fingerprintOf, requireUnchanged } from '../base/fingerprint.ts';
import type { Services } from '../base/services.ts';
import type { Store } from '../base/store/store.ts';
import { formatCourseTime } from '../calendar/course-time.ts';
import { readTime } from '../calendar/fields.ts';
import { requireAssignment, requireItem, type Assignment } from '../coursework/assignment.ts';
import { countOf } from '../coursework/describe.ts';
import { dueAtFor, type Extension } from '../coursework/rules/terms.ts';
import { takingInPractice } from '../coursework/take-in.ts';
import { describeMember } from '../membership/identity.ts';
import { changeCourse, requireStudent, type Acting } from '../membership/seats.ts';
import type { extensionFields, overrideFields } from './fields.ts';

export interface StudentAssignment {
  assignmentId: number;
  memberId: number;
  /** The fingerprint of what the form showed. */
  seen?: string | undefined;
}

export function extensionFingerprint(
  extension: { dueAt: Date | string | null; extraAttempts: number } | null,
): string {
  return fingerprintOf(extension && [extension.dueAt, extension.extraAttempts]);
}

export function overrideFingerprint(override: { score: number; comment: string } | null): string {
  return fingerprintOf(override && [override.score, override.comment]);
}

function describeGrants({ dueAt, extraAttempts }: Extension, zone: string): string {
  return [
    ...(dueAt ? [`due ${formatCourseTime(dueAt, zone)}`] : []),
    ...(extraAttempts > 0 ? [countOf(extraAttempts, 'extra attempt')] : []),
  ].join('; ');
}

/** With no time and no attempts, it takes the extension away. */
export function setExtension(
  { store, queue }: Pick<Services, 'store' | 'queue'>,
  acting: Acting,
  { assignmentId, memberId, seen }: StudentAssignment,
  { extraAttempts, ...input }: z.output<typeof extensionFields>,
): Promise<void> {
  const { course } = acting;
  return changeCourse(store, acting, 'assistant', async (tx, record) => {
    const assignment = await requireAssignment(tx, course, assignmentId);
    const student = await requireStudent(tx, course, memberId);
    const subject = `${describeMember(student)}, ${assignment.title}`;
    const before = await tx.extension.findFirst({ where: { assignmentId, memberId } });
    const present = before ? `It is now: ${describeGrants(before, course.timeZone)}.` : 'There is none now.';
    requireUnchanged(seen, extensionFingerprint(before), 'this extension', present);
    const dueAt = readTime('New due time', input.dueAt, course.timeZone, before?.dueAt);
    checkExtension(
      { ...assignment, dueAt: dueAtFor(assignment, student.section) },
      dueAt,
      extraAttempts,
      course.timeZone,
    );
    const grants = describeGrants({ dueAt, extraAttempts }, course.timeZone);
    await takingInPractice({ tx, queue }, course, { assignmentId, members: { id: memberId } }, async () => {
      await tx.extension.deleteMany({ where: { assignmentId, memberId } });
      if (grants) await tx.extension.create({ data: { assignmentId, memberId, dueAt, extraAttempts } });
    });
    if (grants) await record('extension.set', `${subject}: ${grants}.`);
    else if (before) await record('extension.remove', `${subject}: extension removed.`);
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
      `An extension must end after the usual due time, ${formatCourseTime(assignment.dueAt, zone)}.`,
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
  { assignmentId, memberId, slug, seen }: StudentAssignment & { slug: string },
  override: z.output<typeof overrideFields> | null,
): Promise<void> {
  return changeCourse(store, acting, 'assistant', async (tx, record) => {
    const assignment = await requireAssignment(tx, acting.course, assignmentId);
    const { id: itemId, exercise } = requireItem(assignment, slug);
    const student = await requireStudent(tx, acting.course, memberId);
    const subject = `${describeMember(student)}, ${assignment.title}, ${exercise.title}`;
    const before = await tx.override.findFirst({ where: { itemId, memberId } });

    const present = before ? `It is now ${before.score}%: "${before.comment}".` : 'There is none now.';
    requireUnchanged(seen, overrideFingerprint(before), 'this override', present);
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
