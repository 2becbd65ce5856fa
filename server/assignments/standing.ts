import { z } from 'zod';
import type { Reader } from '../base/store/store.ts';
import { formatCourseTime } from '../calendar/course-time.ts';
import { countOf } from '../coursework/describe.ts';
import { loadObligations, withAttemptsUsed } from '../coursework/obligations.ts';
import { penaltyFor, roundScore } from '../coursework/rules/grade.ts';
import { isOver, phaseAt, type Terms } from '../coursework/rules/terms.ts';
import { coursePath } from '../membership/address.ts';

export const standingSchema = z.array(
  z.object({ title: z.string(), href: z.string(), text: z.string(), tone: z.enum(['info', 'warn']) }),
);

/** What a student should know before submitting an exercise that an assignment sets. */
export async function describeStanding(
  db: Reader,
  userId: number,
  exerciseId: number,
): Promise<z.output<typeof standingSchema>> {
  const now = Date.now();
  const opened = (await loadObligations(db, userId, [exerciseId])).filter(
    ({ terms, former }) => !former && phaseAt(terms, now) !== 'upcoming',
  );
  return (await withAttemptsUsed(db, userId, opened)).map(
    ({ title, courseCode, item, terms, timeZone, attemptsUsed }) => {
      const phase = phaseAt(terms, now);
      const left = Math.max(0, terms.maxAttempts - attemptsUsed);
      const sentences = [describeTiming(terms, timeZone, now)];
      if (phase !== 'closed' && left !== Infinity)
        sentences.push(`${countOf(left, 'attempt')} left of ${terms.maxAttempts}.`);
      if (phase !== 'closed' && terms.scoring === 'last') sentences.push('Your last submission counts.');
      return {
        title: `${courseCode}: ${title}`,
        href: `${coursePath({ code: courseCode })}/assignments/${item.assignmentId}`,
        text: sentences.join(' '),
        tone: isOver(terms, now) || (phase === 'open' && left > 1) ? 'info' : 'warn',
      };
    },
  );
}

function describeTiming(terms: Terms, zone: string, now: number): string {
  if (isOver(terms, now)) return 'Closed. What you submit now is practice.';
  if (now > terms.closesAt) return `Closed on ${formatCourseTime(terms.closesAt, zone)}.`;
  if (!terms.deadline) return 'Your submissions count.';
  const due = formatCourseTime(terms.deadline.dueAt, zone);
  const daysLate = terms.deadline.daysLate(now);
  if (daysLate === 0) return `Due ${due}.`;
  const penalty = roundScore(penaltyFor(terms, daysLate));
  return `Was due ${due}. A submission now ${penalty > 0 ? `loses ${penalty}% of its score` : 'is marked late'}.`;
}
