import type { Terms } from './terms.ts';

export interface Attempt {
  /** When the submission arrived. */
  at: number;
  /** Per cent of full marks. Null while it waits, and after a grader's fault. */
  percent: number | null;
  /** The grader failed on it, so it costs no attempt. */
  faulted: boolean;
  /** The fault came from its answer to a hidden case, which tells the student something. That does cost an attempt. */
  provoked?: boolean;
  /** It was practice, or staff loaded it. It takes no attempt from the student, and no limit shuts it out. */
  wasPractice?: boolean;
  /** When staff chose to count it. It then counts after the closing too, and as the last until another is handed in. */
  countedAt?: number;
}

export const standings = [
  'scored',
  'waiting',
  'faulted',
  'checker-failed',
  'too-late',
  'over-limit',
] as const;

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
  /** The grader failed on an attempt that is still without a score, and no override settles it. */
  faulted: boolean;
  /** An attempt without a score is the last and so counts, or may be worth more than nothing. */
  unknown: boolean;
}

const lacksScore = ({ standing }: WeighedAttempt<Attempt>): boolean =>
  standing === 'waiting' || isFault(standing);
const isFault = (standing: Standing): boolean => standing === 'faulted' || standing === 'checker-failed';
const turnOf = ({ attempt }: WeighedAttempt<Attempt>): number => attempt.countedAt ?? attempt.at;

/** One student's grade for one exercise of an assignment, with its working. `attempts` are oldest first. */
export function gradeItem<A extends Attempt>(
  terms: Terms,
  attempts: readonly A[],
  override?: number,
): ItemGrade<A> {
  let attemptsUsed = 0;
  let counted: WeighedAttempt<A> | undefined;
  const weighed = attempts.map((attempt) => {
    const standing = standingOf(attempt, terms, attemptsUsed);
    const entry: WeighedAttempt<A> = { attempt, standing, daysLate: 0, penalty: 0, percent: null };
    if (standing === 'too-late' || standing === 'over-limit' || standing === 'faulted') return entry;
    if (usesAttempt(attempt, terms)) attemptsUsed += 1;
    entry.daysLate = terms.deadline?.daysLate(attempt.at) ?? 0;
    entry.penalty = penaltyFor(terms, entry.daysLate);
    if (attempt.percent === null) return entry;
    entry.percent = (attempt.percent * (100 - entry.penalty)) / 100;
    if (
      !counted ||
      (terms.scoring === 'last' ? turnOf(entry) >= turnOf(counted) : entry.percent > counted.percent!)
    )
      counted = entry;
    return entry;
  });
  const percent = override ?? counted?.percent ?? null;
  const open = override === undefined ? weighed.filter(lacksScore) : [];
  const mayCount = (entry: WeighedAttempt<A>): boolean =>
    terms.scoring === 'best' || !counted || turnOf(entry) >= turnOf(counted);
  return {
    attempts: weighed,
    attemptsUsed,
    counted,
    percent,
    faulted: open.some(({ standing }) => isFault(standing)),
    unknown: (!percent || terms.scoring === 'last') && open.some(mayCount),
  };
}

function usesAttempt({ faulted, provoked, wasPractice }: Attempt, terms: Terms): boolean {
  return (!faulted || provoked === true) && (!wasPractice || terms.maxAttempts === Infinity);
}

export function penaltyFor(terms: Terms, daysLate: number): number {
  return Math.min(100, daysLate * terms.latePenalty);
}

function standingOf(attempt: Attempt, terms: Terms, attemptsUsed: number): Standing {
  if (attempt.at > terms.closesAt && attempt.countedAt === undefined) return 'too-late';
  if (attempt.faulted && !attempt.provoked && attempt.percent === null) return 'faulted';
  if (attemptsUsed >= terms.maxAttempts && !attempt.wasPractice) return 'over-limit';
  if (attempt.percent !== null) return 'scored';
  return attempt.faulted ? 'checker-failed' : 'waiting';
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
