// The pages that may stand between a launch and its goal. Each launch is shown the first that it still needs.
import type { Response } from 'express';
import type { TypedForm } from '../../base/http/route.ts';
import type { User } from '../../base/identity/user.ts';
import { Refusal } from '../../base/refusal.ts';
import type { Services } from '../../base/services.ts';
import type { Reader } from '../../base/store/store.ts';
import { formatCourseTime, timeZones } from '../../calendar/course-time.ts';
import { listAssignments } from '../../coursework/assignment.ts';
import type { Seat } from '../../membership/seats.ts';
import { shownName } from '../people/person.ts';
import { findAccount, findConnection } from './account.ts';
import { listConnectable, suggestCode } from './connect.ts';
import { findOriginal, requireOriginal, suggestShift } from './copies.ts';
import { enrol } from './enrol.ts';
import { renderFramed } from './framed-page.ts';
import type { Launch } from './tickets.ts';

/** Before any account is made for somebody who can go no further. */
export async function requireAdmissible(db: Reader, launch: Launch): Promise<void> {
  const { platform, person, choosing } = launch;
  if (!person.role)
    throw new Refusal(
      403,
      `${platform.name} says that you are neither a student nor a teacher of this course.`,
    );
  if (person.role === 'instructor') return;
  if (choosing) throw new Refusal(403, 'Only an instructor of the course can choose an assignment.');
  if (!(await findConnection(db, launch)))
    throw new Refusal(
      409,
      'This course is not set up in Treegrade yet. Ask your instructor to open this link once.',
    );
}

export async function showConnecting(
  db: Reader,
  response: Response,
  launch: Launch,
  user: User,
  typed?: TypedForm,
): Promise<void> {
  const { ticket, context, linkKey } = launch;
  const original = linkKey ? await findOriginal(db, user, linkKey) : undefined;
  const copied =
    original && (original.isTaught ? { courseId: original.course.id } : { id: original.assignment.id });
  const suggested = {
    code: await suggestCode(db, launch),
    title: context.title,
    timeZone: original?.course.timeZone,
    shiftDays: copied && (await suggestShift(db, copied)),
  };
  renderFramed(response, 'lti/connect', {
    title: `Set up ${context.title ?? 'this course'}`,
    scripts: ['courses'],
    ticket,
    original,
    account: user,
    isBound: launch.isBound,
    isFramed: launch.choosing !== null,
    form: { ...suggested, ...typed },
    courses: await listConnectable(db, user),
    timeZones,
  });
}

export async function showCopying(
  db: Reader,
  response: Response,
  { ticket, linkKey }: Launch,
  seat: Seat,
): Promise<void> {
  const original = await requireOriginal(db, seat.user, linkKey!);
  const form = { shiftDays: await suggestShift(db, { id: original.assignment.id }) };
  renderFramed(response, 'lti/copy', {
    title: `Copy ${original.assignment.title}`,
    ticket,
    original,
    course: seat.course,
    form,
  });
}

/** Deep Linking stays in the platform's frame from start to end, and so uses its ticket and no session. */
export async function showChoosing(services: Services, response: Response, launch: Launch): Promise<void> {
  const db = services.store.read;
  const { ticket, platform, person, isBound } = launch;
  const { account, holderId } = await findAccount(db, launch);
  if (!account) {
    const locals = { ticket, platform, name: shownName(person), isBound, isHeld: holderId !== undefined };
    return renderFramed(response, 'lti/first-visit', { title: 'Welcome to Treegrade', ...locals });
  }
  const connection = await findConnection(db, launch);
  if (!connection) return showConnecting(db, response, launch, account);
  const { course } = await enrol(services, launch, connection, account);
  const assignments = (await listAssignments(db, course)).map((assignment) => ({
    ...assignment,
    due: assignment.dueAt && formatCourseTime(assignment.dueAt, course.timeZone),
    exerciseTitles: assignment.items.map(({ exercise }) => exercise.title).join(', '),
  }));
  renderFramed(response, 'lti/choose', { title: 'Choose an assignment', ticket, course, assignments });
}
