// What a platform's gradebook should say.
import type { Reader, Row } from '../../base/store/store.ts';
import type { GradedAssignment, Unknown } from '../../coursework/grade-class.ts';
import { feedbackAt } from '../../coursework/rules/terms.ts';

export type Value = Pick<Row.LtiScore, 'points' | 'outOf' | 'submittedAt'>;

export interface Wanted extends Value {
  /** Why there are no points. While a submission is `waiting`, the cell stays as it is; otherwise it is to be empty. */
  lack: Unknown | 'withheld' | 'no-work' | 'stray-work' | null;
}

export interface Circumstances {
  /** The course's: it stands still in an archived one. */
  now: number;
  /** The assignments that have work by students whom the platform does not know. */
  withStrayWork: Set<number>;
}

export async function readCircumstances(db: Reader, { id, archivedAt }: Row.Course): Promise<Circumstances> {
  const stray = await db.$queryRaw<{ assignmentId: number }[]>`
    SELECT DISTINCT h."assignmentId"
    FROM "Member" m JOIN "Assignment" a ON a."courseId" = m."courseId"
    JOIN "HandIn" h ON h."assignmentId" = a."id" AND h."userId" = COALESCE(m."userId", m."standInId")
    WHERE m."courseId" = ${id} AND m."role" = 'student' AND m."removedAt" IS NULL
      AND NOT EXISTS (SELECT 1 FROM "LtiMember" l WHERE l."memberId" = m."id")`;
  return {
    now: archivedAt?.getTime() ?? Date.now(),
    withStrayWork: new Set(stray.map(({ assignmentId }) => assignmentId)),
  };
}

function lackOf(
  student: Row.Member,
  { assignment, terms, points, unknown }: GradedAssignment,
  { now, withStrayWork }: Circumstances,
): Wanted['lack'] {
  if (now < terms.opensAt || feedbackAt(terms, now) === 'examples-only') return 'withheld';
  if (unknown && unknown !== 'unclaimed') return unknown;
  if (points === null || assignment.points === 0) return unknown ?? 'no-work';
  if (!unknown) return null;
  // A platform leaves an empty cell out of the total, so never coming must cost what handing in nothing does.
  // But a place that was made since the due time, as after an erasure, must not replace a grade with 0.
  if (+student.createdAt > (terms.deadline?.endsAt ?? Infinity)) return unknown;
  return withStrayWork.has(assignment.id) ? 'stray-work' : null;
}

/** Students see that gradebook, so it shows no more than we do. */
export function wantedFor(
  student: Row.Member,
  graded: GradedAssignment,
  circumstances: Circumstances,
): Wanted {
  const { assignment, items, points } = graded;
  const outOf = assignment.points;
  const lack = lackOf(student, graded, circumstances);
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
