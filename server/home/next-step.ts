import type { Reader } from '../base/store/store.ts';
import { listAssignments } from '../coursework/assignment.ts';
import { countOf } from '../coursework/describe.ts';
import { presentAssignment } from '../coursework/present.ts';
import { phaseAt, termsOf } from '../coursework/rules/terms.ts';
import { coursePath } from '../membership/address.ts';
import { isConnected } from '../membership/platform.ts';
import type { Seat } from '../membership/seats.ts';

interface Step {
  isNeeded: boolean;
  text: string;
  action: string;
  path: string;
}

/** A course on its staff's home page: what it needs next, and the assignments that are running or just past. */
export async function presentTaught(db: Reader, { course, role }: Seat): Promise<object> {
  const where = { courseId: course.id, role: 'student', removedAt: null };
  const students = await db.member.count({ where });
  const waiting = await db.member.count({ where: { ...where, userId: null } });
  const assignments = await listAssignments(db, course);
  // Its students come by the platform's links, and need no invitation.
  const isOnPlatform = await isConnected(db, course);
  const notArrived = await db.ltiScore.count({
    where: { problem: { not: null }, column: { courseId: course.id } },
  });
  const now = Date.now();
  const past = assignments.filter((each) =>
    ['late', 'closed'].includes(phaseAt(termsOf(each, course.timeZone), now)),
  );
  const withheld = past.find(({ feedback, releasedAt }) => feedback === 'examples-only' && !releasedAt);
  const steps: Step[] = [
    {
      isNeeded: students === 0 && !isOnPlatform,
      text: `Add your students${course.joinCode ? `, or give them the join code ${course.joinCode}` : ''}.`,
      action: 'Import a class list',
      path: '/roster',
    },
    {
      isNeeded: assignments.length === 0,
      text: 'Choose some exercises and a due time.',
      action: 'New assignment',
      path: '/assignments/new',
    },
    {
      isNeeded: notArrived > 0,
      text: `${countOf(notArrived, 'grade')} did not arrive on the learning platform.`,
      action: 'See why',
      path: '/platform',
    },
    {
      isNeeded: withheld !== undefined,
      text: `${withheld?.title} is past due, and its students cannot see their grades yet.`,
      action: 'Go to the assignment',
      path: `/assignments/${withheld?.id}`,
    },
    {
      isNeeded: waiting > 0 && !isOnPlatform,
      text: `${countOf(waiting, 'student')} ${waiting === 1 ? 'has' : 'have'} not accepted an invitation yet.`,
      action: 'Invite them',
      path: '/people',
    },
  ];
  return {
    ...course,
    href: coursePath(course),
    students: countOf(students, 'student'),
    step: role === 'instructor' && steps.find(({ isNeeded }) => isNeeded),
    assignments: [...past.slice(-2), ...assignments.filter((each) => !past.includes(each)).slice(0, 3)].map(
      (each) => presentAssignment(each, course),
    ),
  };
}
