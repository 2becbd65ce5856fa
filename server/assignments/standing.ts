import { z } from 'zod';
import { formatCourseTime } from '../calendar/course-time.ts';
import { workspacePath } from '../coursework/assignment.ts';
import { countOf } from '../coursework/describe.ts';
import type { SetExercise } from '../coursework/obligations.ts';
import { admit, type Wanted } from '../coursework/rules/admission.ts';
import { penaltyFor, roundScore } from '../coursework/rules/grade.ts';
import { isOver, phaseAt } from '../coursework/rules/terms.ts';
import { coursePath } from '../membership/address.ts';

export const standingSchema = z.array(
  z.object({
    id: z.int(),
    title: z.string(),
    href: z.string(),
    workspace: z.string().describe('The page on which work is handed in for it alone.'),
    counts: z.boolean().describe('Whether a submission that names no assignment would count for it now.'),
    text: z.string(),
    tone: z.enum(['info', 'warn']),
  }),
);

/** What a student should know before submitting an exercise, of each opened assignment that sets it. */
export function describeStanding(
  obligations: (SetExercise & { attemptsUsed: number })[],
  slug: string,
  wanted: Wanted,
): z.output<typeof standingSchema> {
  const now = Date.now();
  const { countsFor = [] } = admit(obligations, wanted, now);
  return obligations
    .filter(({ terms }) => phaseAt(terms, now) !== 'upcoming')
    .map((obligation) => {
      const { assignmentId: id, title, courseCode, terms, archived, attemptsUsed } = obligation;
      const phase = archived ? 'closed' : phaseAt(terms, now);
      const left = Math.max(0, terms.maxAttempts - attemptsUsed);
      const sentences = [describeTiming(obligation, now)];
      if (phase !== 'closed' && left !== Infinity)
        sentences.push(`${countOf(left, 'attempt')} left of ${terms.maxAttempts}.`);
      if (phase !== 'closed' && terms.scoring === 'last') sentences.push('Your last submission counts.');
      return {
        id,
        title: `${courseCode}: ${title}`,
        href: `${coursePath({ code: courseCode })}/assignments/${id}`,
        workspace: workspacePath(slug, id),
        counts: countsFor.includes(obligation),
        text: sentences.join(' '),
        tone: archived || isOver(terms, now) || (phase === 'open' && left > 1) ? 'info' : 'warn',
      };
    });
}

function describeTiming({ terms, timeZone: zone, archived }: SetExercise, now: number): string {
  if (archived) return 'Its course is archived, and takes no more work.';
  if (now > terms.closesAt) return `Closed on ${formatCourseTime(terms.closesAt, zone)}.`;
  if (!terms.deadline) return 'No due time.';
  const due = formatCourseTime(terms.deadline.dueAt, zone);
  const daysLate = terms.deadline.daysLate(now);
  const until = terms.closesAt === Infinity ? '' : ` It closes on ${formatCourseTime(terms.closesAt, zone)}.`;
  if (daysLate > 0) {
    const penalty = roundScore(penaltyFor(terms, daysLate));
    return `Was due ${due}. A submission now ${penalty > 0 ? `loses ${penalty}% of its score` : 'is marked late'}.${until}`;
  }
  if (terms.closesAt === terms.deadline.endsAt) return `Due ${due}. Late work is not accepted.`;
  return `Due ${due}. Late work ${terms.latePenalty > 0 ? `loses ${terms.latePenalty}% of its score a day` : 'is marked late, and loses nothing'}.${until}`;
}
