// What a submission counts for, or why it is refused.
import { formatCourseTime } from '../../calendar/course-time.ts';
import { isOver, phaseAt, restrictsPractice, type Phase, type Terms } from './terms.ts';

/** One assignment that sets an exercise for a student. */
export interface Obligation {
  assignmentId: number;
  title: string;
  timeZone: string;
  terms: Terms;
  /** Its course is archived. It takes no work, and restricts only an exercise that is private. */
  archived?: boolean;
  isPrivate?: boolean;
  /** The exercise is private, and its newest version was published for other courses. */
  isLeftBehind?: boolean;
}

/** An assignment's id, null for practice, or undefined to leave it to the rules. */
export type Wanted = number | null | undefined;

export interface Rejection {
  reason: 'not-open' | 'attempt-limit' | 'closed' | 'archived' | 'not-practice';
  message: string;
}

export type Admission<O> =
  { countsFor: O[]; rejection?: never } | { countsFor?: never; rejection: Rejection };

type Counted = Obligation & { attemptsUsed: number };

export function binding<O extends Obligation>(obligations: O[]): O[] {
  return obligations.filter(({ archived, isPrivate }) => !archived || isPrivate);
}

/** Practice is shut until an assignment opens, unless another that is running needs the exercise. */
export function lockedBy<O extends Obligation>(obligations: O[], now: number): O | undefined {
  if (addressed(obligations, undefined, now).length > 0) return undefined;
  return obligations
    .filter(({ terms }) => phaseAt(terms, now) === 'upcoming')
    .sort((a, b) => a.terms.opensAt - b.terms.opensAt)[0];
}

/** The assignments that a submission is meant for. Late work for one never comes of work on time for another. */
export function addressed<O extends Obligation>(obligations: O[], wanted: Wanted, now: number): O[] {
  if (wanted !== undefined) return obligations.filter(({ assignmentId }) => assignmentId === wanted);
  const inPhase = (phase: Phase): O[] =>
    obligations.filter(({ terms, archived }) => !archived && phaseAt(terms, now) === phase);
  const notYetDue = inPhase('open');
  return notYetDue.length > 0 ? notYetDue : inPhase('late');
}

/** Of the assignments addressed, it counts for those that take it. With none addressed, it is practice. */
export function admit<O extends Counted>(obligations: O[], wanted: Wanted, now: number): Admission<O> {
  const meant = addressed(obligations, wanted, now);
  const countsFor = meant.filter((obligation) => !rejectionBy(obligation, now));
  if (countsFor.length > 0) return { countsFor };
  const rejection = meant[0] ? rejectionBy(meant[0], now) : rejectionOfPractice(obligations, now);
  return rejection ? { rejection } : { countsFor };
}

export function rejectionBy(obligation: Counted, now: number): Rejection | undefined {
  const { title, terms, archived, attemptsUsed } = obligation;
  const phase = phaseAt(terms, now);
  if (phase === 'upcoming') return { reason: 'not-open', message: notOpenMessage(obligation) };
  if (archived)
    return { reason: 'archived', message: `The course of ${title} is archived, and takes no more work.` };
  if (phase === 'closed') return { reason: 'closed', message: closedMessage(obligation) };
  if (attemptsUsed < terms.maxAttempts) return undefined;
  const attempts = terms.maxAttempts === 1 ? 'your one attempt' : `all ${terms.maxAttempts} attempts`;
  return {
    reason: 'attempt-limit',
    message: `You have used ${attempts} at this exercise in ${title}. You can still run the examples.`,
  };
}

function rejectionOfPractice(obligations: Obligation[], now: number): Rejection | undefined {
  const upcoming = lockedBy(obligations, now);
  if (upcoming) return { reason: 'not-open', message: notOpenMessage(upcoming) };
  for (const obligation of binding(obligations)) {
    const { title, terms } = obligation;
    const phase = phaseAt(terms, now);
    if (phase === 'upcoming' || isOver(terms, now)) continue;
    if (phase === 'closed') {
      const message = `${closedMessage(obligation)} You can practise this exercise again once its grades are released.`;
      return { reason: 'closed', message };
    }
    if (restrictsPractice(terms)) {
      const message = `This exercise is part of ${title}, so it is not open for practice. Hand it in from that assignment's page.`;
      return { reason: 'not-practice', message };
    }
  }
  if (obligations.length === 0 || !obligations.every(({ isLeftBehind }) => isLeftBehind)) return undefined;
  return {
    reason: 'not-practice',
    message:
      'This exercise has been changed for another course, so it is not open for practice. You can still run it.',
  };
}

function closedMessage({ title, terms, timeZone }: Obligation): string {
  return `${title} closed on ${formatCourseTime(terms.closesAt, timeZone)}.`;
}

/** Students are not told an assignment's name before it opens. */
export function notOpenMessage({ terms, timeZone }: Obligation): string {
  return `This exercise is part of an assignment which opens on ${formatCourseTime(terms.opensAt, timeZone)}.`;
}

export function takesWork({ terms, archived }: Obligation, now: number): boolean {
  return !archived && now >= terms.opensAt && now <= terms.closesAt;
}
