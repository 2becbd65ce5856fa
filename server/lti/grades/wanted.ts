// What a platform's gradebook should say.
import type { Row } from '../../base/store/store.ts';
import type { GradedAssignment, Unknown } from '../../coursework/grade-class.ts';
import { feedbackAt } from '../../coursework/rules/terms.ts';

export type Value = Pick<Row.LtiScore, 'points' | 'outOf' | 'submittedAt'>;

export interface Wanted extends Value {
  /** Why there are no points. While a submission is `waiting`, the cell stays as it is; otherwise it is to be empty. */
  lack: Unknown | 'withheld' | 'no-work' | null;
}

/** `now` is the course's: it stands still in an archived one. Students see that gradebook, so it shows no more than we do. */
export function wantedFor(
  { assignment, terms, items, points, unknown }: GradedAssignment,
  now: number,
): Wanted {
  const outOf = assignment.points;
  const isWithheld = now < terms.opensAt || feedbackAt(terms, now) === 'examples-only';
  const lack = isWithheld ? 'withheld' : (unknown ?? (points === null || outOf === 0 ? 'no-work' : null));
  if (lack) return { points: null, outOf, submittedAt: null, lack };
  const times = items.flatMap(({ grade }) => grade.counted?.attempt.at ?? []);
  return { points, outOf, submittedAt: times.length > 0 ? new Date(Math.max(...times)) : null, lack };
}

export function isSameValue(a: Value, b: Value): boolean {
  if (a.points === null || b.points === null) return a.points === b.points;
  return a.points === b.points && a.outOf === b.outOf && Number(a.submittedAt) === Number(b.submittedAt);
}

/** When the clock alone may next change what is wanted. */
export function nextTurn({ terms }: GradedAssignment, now: number): number {
  const times = [terms.opensAt, (terms.deadline?.endsAt ?? Infinity) + 1, terms.releasedFrom];
  return Math.min(...times.filter((time) => time > now));
}
