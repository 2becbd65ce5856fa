import { DateTime } from 'luxon';
import type { Reader, Row } from '../base/store/store.ts';
import { formatCourseTime } from '../calendar/course-time.ts';
import { presentWorking } from '../coursework/present.ts';
import { isSettled, readOwnWorking, type Working } from '../coursework/working.ts';
import type { Seat } from '../membership/seats.ts';

const closedShown = 5;

const timeOf = (time: string | null): number => (time ? Date.parse(time) : Number.MAX_SAFE_INTEGER);

function present({ working, course }: { working: Working; course: Row.Course }): object {
  const { dueAt, closesAt, phase } = working;
  return {
    ...presentWorking(working, course),
    course: course.code,
    isPast: phase !== 'open',
    fromNow: phase === 'open' && dueAt && DateTime.fromISO(dueAt, { locale: 'en' }).toRelative(),
    closes: phase === 'late' && closesAt && formatCourseTime(new Date(closesAt), course.timeZone),
  };
}

/** A student's assignments in all their courses, each by their own due time. */
export async function presentDue(db: Reader, seats: Seat[]): Promise<object> {
  const all = [];
  for (const seat of seats) {
    all.push(...(await readOwnWorking(db, seat)).map((working) => ({ working, course: seat.course })));
  }
  all.sort((a, b) => timeOf(a.working.dueAt) - timeOf(b.working.dueAt));
  const groups = Object.groupBy(all, ({ working }) => {
    if (working.phase === 'open') return 'open';
    // Late work may be taken for ever, so what cannot be bettered makes way.
    return working.phase === 'late' && !working.exercises.every((each) => isSettled(each, working))
      ? 'late'
      : 'past';
  });
  const { open = [], late = [], past = [] } = groups;
  return {
    open: open.map(present),
    late: late.map(present),
    past: past.toReversed().slice(0, closedShown).map(present),
  };
}
