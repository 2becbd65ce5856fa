import type { Terms } from './terms.ts';

export interface Attempt {
  /** When the submission was stored. */
  at: number;
  /** Per cent of full marks. Null while it waits, and after a grader's fault. */
  percent: number | null;
  /** The grader failed on it, so it costs no attempt. */
  faulted: boolean;
}

export const standings = ['scored', 'waiting', 'faulted', 'too-early', 'too-late', 'over-limit'] as const;

export type Standing = (typeof standings)[number];

export interface WeighedAttempt<A extends Attempt> {
  attempt: A;
  standing: Standing;
  daysLate: number;
  /** Per cent of the score that lateness takes. */
  penalty: number;
  /** After the penalty. Null unless it is scored. */
  percent: number | null;
}

export interface ItemGrade<A extends Attempt = Attempt> {
  attempts: WeighedAttempt<A>[];
  attemptsUsed: number;
  counted: WeighedAttempt<A> | undefined;
  /** The override if there is one, else that of the counted attempt. */
  percent: number | null;
}

/** One student's grade for one exercise of an assignment, with its working. `attempts` are oldest first. */
export function gradeItem<A extends Attempt>(
  terms: Terms,
  countsFrom: number,
  attempts: readonly A[],
  override?: number,
): ItemGrade<A> {
  let attemptsUsed = 0;
  let counted: WeighedAttempt<A> | undefined;
  const weighed = attempts.map((attempt) => {
    const standing = standingOf(attempt, terms, countsFrom, attemptsUsed);
    const entry: WeighedAttempt<A> = { attempt, standing, daysLate: 0, penalty: 0, percent: null };
    if (standing !== 'scored' && standing !== 'waiting') return entry;

    if (!attempt.faulted) attemptsUsed += 1;
    entry.daysLate = terms.deadline?.daysLate(attempt.at) ?? 0;
    entry.penalty = penaltyFor(terms, entry.daysLate);
    if (attempt.percent === null) return entry;

    entry.percent = (attempt.percent * (100 - entry.penalty)) / 100;
    if (terms.scoring === 'last' || entry.percent > (counted?.percent ?? -1)) counted = entry;
    return entry;
  });
  return { attempts: weighed, attemptsUsed, counted, percent: override ?? counted?.percent ?? null };
}

export function penaltyFor(terms: Terms, daysLate: number): number {
  return Math.min(100, daysLate * terms.latePenalty);
}

function standingOf(attempt: Attempt, terms: Terms, countsFrom: number, attemptsUsed: number): Standing {
  if (attempt.at < countsFrom) return 'too-early';
  if (attempt.at > terms.closesAt) return 'too-late';
  if (attempt.faulted && attempt.percent === null) return 'faulted';
  if (attemptsUsed >= terms.maxAttempts) return 'over-limit';
  return attempt.percent === null ? 'waiting' : 'scored';
}

/** Null while there is nothing to grade and still time, so that an export gives no early zero. */
export function assignmentPoints(
  points: number,
  items: { weight: number; percent: number | null }[],
  pastDue: boolean,
): number | null {
  if (!pastDue && items.every((item) => item.percent === null)) return null;
  let weights = 0;
  let earned = 0;
  for (const { weight, percent } of items) {
    weights += weight;
    earned += weight * (percent ?? 0);
  }
  return weights === 0 ? 0 : roundScore((points * earned) / weights / 100);
}

/** To two places, with halves going up even where binary fractions fall just short of them. */
export function roundScore(score: number): number {
  return Math.round(score * 100 + 1e-7) / 100;
}
