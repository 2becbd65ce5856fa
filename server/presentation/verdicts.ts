import type { Verdict } from '../../grader/shared/result.ts';

export interface VerdictLook {
  label: string;
  tone: 'good' | 'bad' | 'warn';
}

const looks: Record<Verdict, VerdictLook> = {
  accepted: { label: 'Accepted', tone: 'good' },
  'wrong-answer': { label: 'Wrong answer', tone: 'bad' },
  'runtime-error': { label: 'Runtime error', tone: 'bad' },
  'compile-error': { label: 'Compile error', tone: 'bad' },
  'missing-function': { label: 'Missing function', tone: 'bad' },
  'rule-broken': { label: 'Rule broken', tone: 'bad' },
  'step-limit': { label: 'Too many steps', tone: 'bad' },
  'depth-limit': { label: 'Recursion too deep', tone: 'bad' },
  'memory-limit': { label: 'Out of memory', tone: 'bad' },
  'time-limit': { label: 'Out of time', tone: 'bad' },
  unreadable: { label: 'Unreadable', tone: 'bad' },
  'grader-error': { label: 'Not graded', tone: 'warn' },
};

/** A verdict in a student's words. It takes any text, since verdicts also come from the database. */
export function presentVerdict(verdict: string): VerdictLook {
  return looks[verdict as Verdict] ?? { label: verdict, tone: 'warn' };
}

export interface Points {
  score: number;
  max: number;
}

const toHundredths = (points: number): number => Math.round(points * 100) / 100;

/** Null where there is no grade. */
export function presentPoints({
  score,
  maxScore,
}: {
  score: number | null;
  maxScore: number;
}): Points | null {
  return score === null ? null : { score: toHundredths(score), max: toHundredths(maxScore) };
}
