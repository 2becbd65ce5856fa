import { formatCourseTime } from '../../calendar/course-time.ts';
import { isOver, phaseAt, type Terms } from './terms.ts';

/** One assignment that sets an exercise for a student. */
export interface Obligation {
  title: string;
  timeZone: string;
  terms: Terms;
}

export interface Refusal {
  reason: 'not-open' | 'attempt-limit' | 'closed';
  message: string;
}

/** An exercise is shut until an assignment opens, unless another that is running needs it. */
export function lockedBy<O extends Obligation>(obligations: O[], now: number): O | undefined {
  if (obligations.some(({ terms }) => isRunning(terms, now))) return undefined;
  return obligations
    .filter(({ terms }) => phaseAt(terms, now) === 'upcoming')
    .sort((a, b) => a.terms.opensAt - b.terms.opensAt)[0];
}

/**
 * Why the student may not submit now, if so. Where two assignments share an exercise, one with room is enough:
 * the other still counts only the attempts that it allows.
 */
export function refusalOf(
  obligations: (Obligation & { attemptsUsed: number })[],
  now: number,
): Refusal | undefined {
  const running = obligations.filter(({ terms }) => isRunning(terms, now));
  if (running.some(({ terms, attemptsUsed }) => attemptsUsed < terms.maxAttempts)) return undefined;
  const [spent] = running;
  if (spent) {
    const attempts =
      spent.terms.maxAttempts === 1 ? 'your one attempt' : `all ${spent.terms.maxAttempts} attempts`;
    return {
      reason: 'attempt-limit',
      message: `You have used ${attempts} at this exercise in ${spent.title}. You can still run the examples.`,
    };
  }

  const upcoming = lockedBy(obligations, now);
  if (upcoming) return { reason: 'not-open', message: notOpenMessage(upcoming) };

  const closed = obligations.find(({ terms }) => !isOver(terms, now));
  return (
    closed && {
      reason: 'closed',
      message:
        `${closed.title} closed on ${formatCourseTime(closed.terms.closesAt, closed.timeZone)}. ` +
        'You can practise this exercise again once its grades are released.',
    }
  );
}

export function notOpenMessage({ title, terms, timeZone }: Obligation): string {
  return `This exercise is part of ${title}, which opens on ${formatCourseTime(terms.opensAt, timeZone)}.`;
}

function isRunning(terms: Terms, now: number): boolean {
  const phase = phaseAt(terms, now);
  return phase === 'open' || phase === 'late';
}
