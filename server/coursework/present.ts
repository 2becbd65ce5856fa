// Grades and assignments in the words that the pages show.
import type { Row } from '../base/store/store.ts';
import { formatCourseTime } from '../calendar/course-time.ts';
import { coursePath } from '../membership/address.ts';
import { renderMarkdown } from '../presentation/markdown.ts';
import type { Assignment } from './assignment.ts';
import { countOf, describeRules } from './describe.ts';
import type { Unknown } from './grade-class.ts';
import type { Standing } from './rules/grade.ts';
import { phaseAt, termsOf, type Phase } from './rules/terms.ts';
import type { Working } from './working.ts';

const phaseBadges: Record<Phase, { label: string; tone: string }> = {
  upcoming: { label: 'Not open yet', tone: '' },
  open: { label: 'Open', tone: 'good' },
  late: { label: 'Past due', tone: 'warn' },
  closed: { label: 'Closed', tone: '' },
};

const standingNotes: Record<Standing, string> = {
  scored: '',
  waiting: 'Being graded',
  faulted: 'The grader failed; it costs no attempt',
  'checker-failed':
    "The exercise's checker failed on this answer, so it has no score yet. It used an attempt",
  'too-late': 'After the closing',
  'over-limit': 'Beyond the limit on attempts',
};

const wayNotes = {
  'handed-in': '',
  loaded: 'Loaded by staff from a file',
  'taken-in': 'Was practice',
  counted: 'Was practice; counted by staff',
};

export const unknownLabels: Record<Unknown, string> = {
  unclaimed: 'No account yet',
  fault: 'Not graded',
  waiting: 'Being graded',
};

export function presentAssignment(assignment: Assignment, course: Row.Course): object {
  const phase = phaseAt(termsOf(assignment, course.timeZone), Date.now());
  return {
    ...assignment,
    href: `${coursePath(course)}/assignments/${assignment.id}`,
    badge: phaseBadges[phase],
    closed: phase === 'closed',
    descriptionHtml: assignment.description && renderMarkdown(assignment.description),
    rules: describeRules(assignment, course.timeZone),
    awaitsRelease: assignment.feedback === 'examples-only' && !assignment.releasedAt,
  };
}

function describeGrade({ withheld, unknown, points, outOf }: Working): string {
  if (withheld) return 'Not released';
  if (unknown && points !== null) return points > 0 ? `${points} / ${outOf} so far` : unknownLabels[unknown];
  return `${points ?? '–'} / ${outOf}`;
}

export function presentWorking(working: Working, course: Row.Course): object {
  const when = (time: string | null): string | null =>
    time && formatCourseTime(new Date(time), course.timeZone);
  const percent = (value: number | null): string => (value === null ? '–' : `${value}%`);
  return {
    ...working,
    href: `${coursePath(course)}/assignments/${working.assignmentId}`,
    badge: phaseBadges[working.phase],
    opens: when(working.opensAt),
    due: when(working.dueAt),
    grade: describeGrade(working),
    submitted: working.exercises.filter(({ submissions }) => submissions.length > 0).length,
    exercises: working.exercises.map((exercise) => ({
      ...exercise,
      shownPercent: exercise.withheld ? 'Not released' : percent(exercise.percent),
      shownPoints: `${exercise.points ?? '–'} / ${exercise.outOf}`,
      attempts: `${exercise.attemptsUsed}${working.maxAttempts === null ? '' : ` of ${working.maxAttempts}`}`,
      submissions: exercise.submissions.toReversed().map((submission) => ({
        ...submission,
        stored: when(submission.storedAt),
        score: percent(submission.score),
        percent: percent(submission.percent),
        lateness:
          submission.daysLate > 0 && `${countOf(submission.daysLate, 'day')}, −${submission.penalty}%`,
        note: [standingNotes[submission.standing], wayNotes[submission.way]].filter(Boolean).join('. '),
        href: `/submissions/${submission.id}?assignment=${working.assignmentId}`,
      })),
    })),
  };
}
