import type { FeedbackLevel } from '../../../grader/parent/student-view.ts';
import { Deadline } from '../../calendar/deadline.ts';

export const scorings = ['best', 'last'] as const;
export const feedbackLevels = ['full', 'no-hints', 'examples-only'] as const satisfies FeedbackLevel[];

export interface AssignmentRules {
  opensAt: Date;
  dueAt: Date | null;
  /** Due times that hold in place of the class's. */
  sections?: { section: string; dueAt: Date }[];
  /** Days after the due time for which work is still taken. Null: for ever. */
  lateDays: number | null;
  /** Per cent of the score that each late day costs. */
  latePenalty: number;
  /** For each exercise. */
  maxAttempts: number | null;
  scoring: (typeof scorings)[number];
  feedback: FeedbackLevel;
  releasedAt: Date | null;
}

export interface Extension {
  dueAt: Date | null;
  extraAttempts: number;
}

/** An assignment's rules as they hold for one student. A limit that does not exist is Infinity. */
export interface Terms extends Pick<AssignmentRules, 'latePenalty' | 'scoring' | 'feedback'> {
  opensAt: number;
  deadline: Deadline | null;
  closesAt: number;
  maxAttempts: number;
  /** From when the release of grades holds for this student. */
  releasedFrom: number;
}

export const phases = ['upcoming', 'open', 'late', 'closed'] as const;

export type Phase = (typeof phases)[number];

/** A roster lists a student who is in several sections as "A, B". */
export function sectionsIn(listed: string | null): string[] {
  return listed ? [...new Set([listed, ...listed.split(', ')])] : [];
}

/** The latest of the student's sections' due times, or else the class's. */
export function dueAtFor(rules: AssignmentRules, section: string | null): Date | null {
  const own = sectionsIn(section);
  const times = (rules.sections ?? [])
    .filter((each) => own.includes(each.section))
    .map(({ dueAt }) => +dueAt);
  return times.length > 0 ? new Date(Math.max(...times)) : rules.dueAt;
}

export function termsOf(
  rules: AssignmentRules,
  timeZone: string,
  extension?: Extension,
  section: string | null = null,
): Terms {
  const dueAt = dueAtFor(rules, section);
  // An extension never takes time away, even after the whole class's due time has moved past it.
  const deadline = dueAt && new Deadline(Math.max(+dueAt, +(extension?.dueAt ?? 0)), timeZone);
  const closesAt = deadline && rules.lateDays !== null ? deadline.endOfLateDay(rules.lateDays) : Infinity;
  // Whoever has more time or attempts than the class must not use them on what the release has shown.
  const hasMore = deadline && (deadline.dueAt > Number(rules.dueAt) || (extension?.extraAttempts ?? 0) > 0);
  const heldUntil = hasMore ? (closesAt === Infinity ? deadline.endsAt : closesAt) : -Infinity;
  return {
    opensAt: +rules.opensAt,
    deadline,
    closesAt,
    latePenalty: rules.latePenalty,
    maxAttempts: (rules.maxAttempts ?? Infinity) + (extension?.extraAttempts ?? 0),
    scoring: rules.scoring,
    feedback: rules.feedback,
    releasedFrom: rules.releasedAt === null ? Infinity : heldUntil + 1,
  };
}

export function phaseAt(terms: Terms, now: number): Phase {
  if (now < terms.opensAt) return 'upcoming';
  if (now > terms.closesAt) return 'closed';
  return terms.deadline && now > terms.deadline.endsAt ? 'late' : 'open';
}

/** Closed with its grades released: its exercises are plain practice again. */
export function isOver(terms: Terms, now: number): boolean {
  return now >= terms.releasedFrom && now > terms.closesAt;
}

export function feedbackAt(terms: Terms, now: number): FeedbackLevel {
  const lifted = terms.feedback === 'examples-only' ? now >= terms.releasedFrom : isOver(terms, now);
  return lifted ? 'full' : terms.feedback;
}

export function strictestFeedback(levels: FeedbackLevel[]): FeedbackLevel {
  return feedbackLevels.findLast((level) => levels.includes(level)) ?? 'full';
}

/** Practice would show or allow more than the assignment does. */
export function restrictsPractice({ feedback, maxAttempts }: Terms): boolean {
  return feedback !== 'full' || maxAttempts !== Infinity;
}
