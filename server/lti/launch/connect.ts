// The first launch from a platform's course: its instructor says which course here is to be its own.
import { z } from 'zod';
import { formNumber } from '../../base/http/form-fields.ts';
import { idField } from '../../base/http/route.ts';
import type { User } from '../../base/identity/user.ts';
import { Refusal } from '../../base/refusal.ts';
import type { Reader, Row, Store, Transaction } from '../../base/store/store.ts';
import { insertCourse, newCourseLock } from '../../courses/courses.ts';
import { copyFields, newCourseFields } from '../../courses/fields.ts';
import { copyAssignment } from '../../courses/next-term.ts';
import { listAssignments } from '../../coursework/assignment.ts';
import { findCourse, recorder, taughtBy } from '../../membership/seats.ts';
import { findConnection } from './account.ts';
import { findOriginal } from './copies.ts';
import type { Launch } from './tickets.ts';

export const shiftField = z.preprocess(formNumber, copyFields.shape.shiftDays);

export const connectFields = z.discriminatedUnion('course', [
  z.object({ course: z.literal('existing'), courseId: idField }),
  newCourseFields.extend({ course: z.literal('new'), shiftDays: shiftField.optional() }),
]);

export function listConnectable(db: Reader, user: User): Promise<Row.Course[]> {
  return db.course.findMany({
    where: { ...taughtBy(user.id), lti: null, archivedAt: null },
    orderBy: { id: 'desc' },
  });
}

/** The platform's own, as far as it is a valid and free code. */
export async function suggestCode(db: Reader, { context: { label, title } }: Launch): Promise<string> {
  const plain = (label ?? title ?? '').replace(/[^\p{L}\p{N} ._-]+/gu, '-').replace(/^[ ._-]+/, '');
  const stem = plain.slice(0, 34).trim() || 'Course';
  let code = stem;
  for (let number = 2; await findCourse(db, code); number++) code = `${stem}-${number}`;
  return code;
}

async function makeCourse(
  tx: Transaction,
  launch: Launch,
  user: User,
  { code, title = code, timeZone, shiftDays = 0 }: Extract<z.output<typeof connectFields>, { course: 'new' }>,
): Promise<Row.Course> {
  // The platform says who is in it, so it has no join code.
  const course = await insertCourse(tx, user, { code, title, timeZone, joinCode: null });
  const original = launch.linkKey ? await findOriginal(tx, user, launch.linkKey) : undefined;
  let summary = `Created ${code}, in ${timeZone}.`;
  if (original) {
    for (const assignment of original.isTaught
      ? await listAssignments(tx, original.course)
      : [original.assignment])
      await copyAssignment(tx, assignment, {
        courseId: course.id,
        shiftDays,
        timeZone: original.course.timeZone,
      });
    summary = `Copied from ${original.course.code}, with its dates moved by ${shiftDays} days.`;
  }
  await recorder(tx, { course, user })('course.create', summary);
  return course;
}

/** The caller has seen that the platform calls this user an instructor. */
export function connectCourse(
  store: Store,
  launch: Launch,
  user: User,
  choice: z.output<typeof connectFields>,
): Promise<void> {
  const { platform, deploymentId, context, membersUrl, columnsUrl } = launch;
  return store.write(
    async (tx) => {
      if (await findConnection(tx, launch)) return;
      const course =
        choice.course === 'new'
          ? await makeCourse(tx, launch, user, choice)
          : (await listConnectable(tx, user)).find(({ id }) => id === choice.courseId);
      if (!course)
        throw new Refusal(409, 'That course is not yours to connect, or is archived or connected already.');
      const title = context.title ?? context.label ?? course.title;
      await tx.ltiCourse.create({
        data: {
          courseId: course.id,
          platformId: platform.id,
          deploymentId,
          contextId: context.id,
          title,
          membersUrl,
          columnsUrl,
          listDueAt: new Date(),
        },
      });
      await recorder(tx, { course, user })(
        'platform.connect',
        `Connected to "${title}" in ${platform.name}.`,
      );
    },
    { lock: newCourseLock },
  );
}
