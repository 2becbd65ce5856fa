import { formatCourseTime } from '../calendar/course-time.ts';
import type { Assignment } from './assignment.ts';
import type { AssignmentRules } from './rules/terms.ts';

export const feedbackNames = {
  full: 'Full',
  'no-hints': 'No hints',
  'examples-only': 'Examples only, until grades are released',
};

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function describeLateWork({ lateDays, latePenalty }: AssignmentRules): string {
  if (lateDays === 0) return 'Not accepted';
  const cost = latePenalty > 0 ? `Loses ${latePenalty}% of its score a day` : 'No penalty';
  return lateDays === null ? cost : `${cost}, for up to ${countOf(lateDays, 'day')}`;
}

/** An assignment's rules in words, by label. */
export function describeRules(
  rules: AssignmentRules & { points: number },
  zone: string,
): Record<string, string> {
  return {
    Opens: formatCourseTime(rules.opensAt, zone),
    Due: rules.dueAt ? formatCourseTime(rules.dueAt, zone) : 'No due time',
    ...Object.fromEntries(
      (rules.sections ?? []).map(({ section, dueAt }) => [
        `Due for ${section}`,
        formatCourseTime(dueAt, zone),
      ]),
    ),
    ...(rules.dueAt && { 'Late work': describeLateWork(rules) }),
    Attempts: rules.maxAttempts === null ? 'No limit' : `${rules.maxAttempts} for each exercise`,
    'Score that counts': rules.scoring === 'best' ? 'The best' : 'The last',
    Feedback: feedbackNames[rules.feedback],
    Points: String(rules.points),
  };
}

/** For the log: what differs, or everything for a new assignment. */
export function describeChanges(before: Assignment | undefined, after: Assignment, zone: string): string {
  const describe = (assignment: Assignment): Record<string, string> => ({
    ...(before && { Title: assignment.title }),
    Exercises: assignment.items.map(({ exercise, weight }) => `${exercise.slug} ×${weight}`).join(', '),
    ...describeRules(assignment, zone),
  });
  const [old, now] = [before ? describe(before) : {}, describe(after)];
  const changes = Object.keys({ ...now, ...old })
    .filter((label) => old[label] !== now[label])
    .map((label) => `${label}: ${old[label] ? `${old[label]} → ` : ''}${now[label] ?? 'none'}.`);
  if (before && before.description !== after.description) changes.push('Description: rewritten.');
  return changes.join(' ');
}
