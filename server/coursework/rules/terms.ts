import type { FeedbackLevel } from '../../../grader/parent/student-view.ts';
import { Deadline } from '../../calendar/deadline.ts';

export const scorings = ['best', 'last'] as const;
export const feedbackLevels = ['full', 'no-hints', 'examples-only'] as const satisfies FeedbackLevel[];

export interface AssignmentRules {
  opensAt: Date;
  dueAt: Date | null;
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
  released: boolean;
  extended: boolean;
}

export const phases = ['upcoming', 'open', 'late', 'closed'] as const;

export type Phase = (typeof phases)[number];

export function termsOf(rules: AssignmentRules, timeZone: string, extension?: Extension): Terms {
  // An extension never takes time away, even after the whole class's due time has moved past it.
  const deadline = rules.dueAt && new Deadline(Math.max(+rules.dueAt, +(extension?.dueAt ?? 0)), timeZone);
  return {
    opensAt: +rules.opensAt,
    deadline,
    closesAt: deadline && rules.lateDays !== null ? deadline.endOfLateDay(rules.lateDays) : Infinity,
    latePenalty: rules.latePenalty,
    maxAttempts: (rules.maxAttempts ?? Infinity) + (extension?.extraAttempts ?? 0),
    scoring: rules.scoring,
    feedback: rules.feedback,
    released: rules.releasedAt !== null,
    extended: extension !== undefined,
  };
}

export function phaseAt(terms: Terms, now: number): Phase {
  if (now < terms.opensAt) return 'upcoming';
  if (now > terms.closesAt) return 'closed';
  return terms.deadline && now > terms.deadline.dueAt ? 'late' : 'open';
}

/** Closed with its grades released: its exercises are plain practice again. */
export function isOver(terms: Terms, now: number): boolean {
  return terms.released && now > terms.closesAt;
}

export function feedbackAt(terms: Terms, now: number): FeedbackLevel {
  const lifted = terms.feedback === 'examples-only' ? terms.released : isOver(terms, now);
  return lifted ? 'full' : terms.feedback;
}

export function strictestFeedback(levels: FeedbackLevel[]): FeedbackLevel {
  return feedbackLevels.findLast((level) => levels.includes(level)) ?? 'full';
}
