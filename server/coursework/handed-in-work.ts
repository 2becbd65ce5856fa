import type { Reader, Row } from '../base/store/store.ts';
import type { Assignment, Item } from './assignment.ts';
import { gradeStudents, listStudents } from './grade-class.ts';
import { roundScore } from './rules/grade.ts';

export interface HandedInWork {
  student: Row.Member;
  submissionId: number;
  sourceHash: string;
  submittedAt: Date;
  /** Staff loaded it, so its time is the deadline or one that they chose. */
  isLoaded: boolean;
  /** Its place among the student's submissions for this exercise of the assignment, from 1. */
  attempt: number;
  isLate: boolean;
  /** Per cent, before any late penalty or override. */
  score: number | null;
  /** The grade comes from it. While the student has no score, it is their newest that may still get one. */
  counts: boolean;
}

/** All that the course's present students handed in for one exercise of an assignment, by name and then by time. */
export async function listHandedInWork(
  db: Reader,
  course: Row.Course,
  assignment: Assignment,
  item: Item,
): Promise<HandedInWork[]> {
  const { compare } = new Intl.Collator('en');
  const students = (await listStudents(db, course)).sort((a, b) => compare(a.name, b.name));
  const graded = await gradeStudents(
    db,
    { course, students, assignments: [{ ...assignment, items: [item] }] },
    (student, [only]) => ({ student, ...only!.items[0]!.grade }),
  );
  const rows = await db.$queryRaw<{ id: number | bigint; sourceHash: string }[]>`
    SELECT s."id", s."sourceHash" FROM "HandIn" h JOIN "Submission" s ON s."id" = h."submissionId"
    WHERE h."assignmentId" = ${assignment.id} AND h."exerciseId" = ${item.exerciseId}`;
  const hashes = new Map(rows.map(({ id, sourceHash }) => [Number(id), sourceHash]));

  return graded.flatMap(({ student, attempts, counted }) => {
    const counting =
      counted ?? attempts.findLast(({ standing }) => standing !== 'too-late' && standing !== 'over-limit');
    return attempts.flatMap((weighed, index) => {
      const { submissionId, at, percent, way } = weighed.attempt;
      const sourceHash = hashes.get(submissionId);
      // It has been erased since the first query.
      if (sourceHash === undefined) return [];
      return {
        student,
        submissionId,
        sourceHash,
        submittedAt: new Date(at),
        isLoaded: way === 'loaded',
        attempt: index + 1,
        isLate: weighed.daysLate > 0 || weighed.standing === 'too-late',
        score: percent === null ? null : roundScore(percent),
        counts: weighed === counting,
      };
    });
  });
}
