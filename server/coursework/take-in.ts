// Practice that comes to count for an assignment after all.
import { bulkRank, type Queue } from '../base/queue/queue.ts';
import type { Row, Transaction } from '../base/store/store.ts';
import { chosenAssignments, type Assignment, type Item } from './assignment.ts';
import { restrictsPractice, termsOf, type Terms } from './rules/terms.ts';

export interface Practice {
  id: number;
  userId: number;
  exerciseId: number;
  createdAt: Date;
  grade: { grading: Pick<Row.Grading, 'versionHash' | 'regradeRunId'> } | null;
}

export const practiceFields = {
  id: true,
  userId: true,
  exerciseId: true,
  createdAt: true,
  grade: { select: { grading: { select: { versionHash: true, regradeRunId: true } } } },
} as const;

/** It is graded again for the assignment if other tests graded it, or a regrade did that somebody else may undo. */
export async function tiePractice(
  tx: Transaction,
  queue: Queue,
  ties: { practice: Practice; item: Item }[],
  how: Pick<Row.HandIn, 'way' | 'countedAt'>,
): Promise<void> {
  const data = ties.map(({ practice: { id, userId, exerciseId, createdAt, grade }, item }) => ({
    submissionId: id,
    assignmentId: item.assignmentId,
    userId,
    exerciseId,
    submittedAt: createdAt,
    awaitsGrading:
      grade !== null &&
      (grade.grading.versionHash !== (item.keptHash ?? item.exercise.currentHash) ||
        grade.grading.regradeRunId !== null),
    ...how,
  }));
  await tx.handIn.createMany({ data });
  const waiting = new Map(
    data.filter(({ awaitsGrading }) => awaitsGrading).map((tie) => [tie.submissionId, tie.userId]),
  );
  const rank = bulkRank(new Date());
  await queue.add(
    tx,
    'grade',
    [...waiting].map(([submissionId, userId]) => ({ submissionId, userId, rank })),
  );
}

/** What a course may come to count: practice, and what was handed in for an assignment or exercise that it has dropped. */
export function isFreeFor(courseId: number, exerciseId: number): Row.Prisma.SubmissionWhereInput {
  const dropped = { assignment: { courseId, items: { none: { exerciseId } } } };
  return {
    exerciseId,
    OR: [{ isPractice: true }, { formerHandIns: { some: { courseId } } }, { handIns: { some: dropped } }],
  };
}

/** The part of a course that a change can reach. */
export interface Reach {
  assignmentId?: number;
  members?: Row.Prisma.MemberWhereInput;
}

/** Best scoring, full feedback and no limit on attempts: one more submission can then only help. */
const canOnlyHelp = (terms: Terms): boolean => terms.scoring === 'best' && !restrictsPractice(terms);

/** The untied practice that was done while an assignment, as it now stands, was taking that student's work. */
async function practiceInTime(
  tx: Transaction,
  course: Row.Course,
  reach: Reach,
): Promise<Map<string, { practice: Practice; item: Item; terms: Terms }>> {
  const assignments = await chosenAssignments(tx, course, reach.assignmentId);
  const students = { AND: [{ courseId: course.id, role: 'student', removedAt: null }, reach.members ?? {}] };
  const places = await tx.member.findMany({ where: students, include: { extensions: true } });
  const placeOf = new Map(places.map((place) => [place.userId, place]));
  const found = new Map<string, { practice: Practice; item: Item; terms: Terms }>();
  for (const assignment of assignments) {
    for (const item of assignment.items) {
      const candidates = await tx.submission.findMany({
        where: {
          ...isFreeFor(course.id, item.exerciseId),
          createdAt: { gte: item.countsFrom },
          user: { members: { some: students } },
          handIns: { none: { assignmentId: assignment.id } },
        },
        select: practiceFields,
      });
      for (const practice of candidates) {
        const { extensions, section } = placeOf.get(practice.userId)!;
        const extension = extensions.find(({ assignmentId }) => assignmentId === assignment.id);
        const terms = termsOf(assignment, course.timeZone, extension, section);
        if (+practice.createdAt <= terms.closesAt)
          found.set(`${practice.id}:${assignment.id}`, { practice, item, terms });
      }
    }
  }
  return found;
}

/**
 * Makes a change, such as an earlier opening, a late join or an extension, and takes in the practice that the change
 * brings within an assignment's time, where that can do no harm. What a student chose to practise meanwhile stays practice.
 */
export async function takingInPractice<T>(
  { tx, queue }: { tx: Transaction; queue: Queue },
  course: Row.Course,
  reach: Reach,
  change: () => Promise<T>,
): Promise<T> {
  const before = await practiceInTime(tx, course, reach);
  const changed = await change();
  const after = [...(await practiceInTime(tx, course, reach))];
  const ties = after.flatMap(([key, tie]) => (!before.has(key) && canOnlyHelp(tie.terms) ? tie : []));
  await tiePractice(tx, queue, ties, { way: 'taken-in', countedAt: null });
  return changed;
}

/** Practice that was taken in stays only for as long as it can do no harm. Gives how many submissions it dropped. */
export async function dropTakenIn(
  tx: Transaction,
  assignment: Assignment,
  course: Row.Course,
): Promise<number> {
  if (canOnlyHelp(termsOf(assignment, course.timeZone))) return 0;
  return (await tx.handIn.deleteMany({ where: { assignmentId: assignment.id, way: 'taken-in' } })).count;
}
