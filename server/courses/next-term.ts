// The end of a course's term, and the start of its next.
import type { z } from 'zod';
import type { Row, Store, Transaction } from '../base/store/store.ts';
import { shiftByDays } from '../calendar/course-time.ts';
import { listAssignments, type Assignment } from '../coursework/assignment.ts';
import { courseLock, recorder, requireRole, type Acting, type Seat } from '../membership/seats.ts';
import { createCourse } from './courses.ts';
import type { copyFields } from './fields.ts';

/** Archiving freezes a course: it takes no work, no change and no regrade until it is reopened. */
export function setArchived(store: Store, acting: Acting, archived: boolean): Promise<Row.Course> {
  const where = { id: requireRole(acting, 'instructor').course.id };
  return store.write(
    async (tx) => {
      const course = await tx.course.findUniqueOrThrow({ where });
      if (archived === (course.archivedAt !== null)) return course;
      await recorder(tx, acting)(
        'course.archive',
        archived ? 'Archived the course.' : 'Reopened the course.',
      );
      return tx.course.update({ where, data: { archivedAt: archived ? new Date() : null } });
    },
    { lock: courseLock(acting.course) },
  );
}

/** With its dates moved on the clocks of `timeZone`, and nothing released. */
export async function copyAssignment(
  tx: Transaction,
  { id, createdAt, items, sections, ...rules }: Assignment,
  { courseId, shiftDays, timeZone }: { courseId: number; shiftDays: number; timeZone: string },
): Promise<void> {
  const shifted = (at: Date): Date => shiftByDays(at, shiftDays, timeZone);
  const opensAt = shifted(rules.opensAt);
  await tx.assignment.create({
    data: {
      ...rules,
      courseId,
      opensAt,
      dueAt: rules.dueAt && shifted(rules.dueAt),
      releasedAt: null,
      sections: { create: sections.map(({ section, dueAt }) => ({ section, dueAt: shifted(dueAt) })) },
      items: {
        create: items.map(({ exerciseId, exercise, weight, position, keptHash }) => ({
          exerciseId,
          weight,
          position,
          countsFrom: opensAt,
          // A new term starts on the newest bundled version, but not on what a departed author has published since.
          keptHash: exercise.ownerId === null ? null : keptHash,
        })),
      },
    },
  });
}

/** A new course with the same instructors, assignments and saved phrases, and with no students, assistants or released grades. */
export function copyCourse(
  store: Store,
  seat: Seat,
  { code, title, shiftDays }: z.output<typeof copyFields>,
): Promise<Row.Course> {
  const { course: original, user } = requireRole(seat, 'instructor');
  const { timeZone } = original;
  return createCourse(
    store,
    user,
    { code, title: title ?? original.title, timeZone },
    async (tx, { id: courseId }) => {
      const colleagues = await tx.member.findMany({
        where: {
          courseId: original.id,
          role: 'instructor',
          removedAt: null,
          userId: { not: user.id },
          // A learning platform's manager is only visiting.
          OR: [{ lti: null }, { lti: { keptUntil: null } }],
        },
        select: { userId: true, role: true, name: true, email: true },
      });
      await tx.member.createMany({ data: colleagues.map((colleague) => ({ ...colleague, courseId })) });
      const phrases = await tx.phrase.findMany({ where: { courseId: original.id }, orderBy: { id: 'asc' } });
      await tx.phrase.createMany({ data: phrases.map(({ text }) => ({ text, courseId })) });
      for (const assignment of await listAssignments(tx, original))
        await copyAssignment(tx, assignment, { courseId, shiftDays, timeZone });
      return `Copied from ${original.code}, with its dates moved by ${shiftDays} days.`;
    },
  );
}
