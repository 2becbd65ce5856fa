import type { Queue } from '../base/queue/queue.ts';
import type { Transaction } from '../base/store/store.ts';
import { countGradings, explainJob } from '../submissions/gradings.ts';
import { directionOf, type Score } from './changes.ts';

/** A grading that is to count in place of its submission's present one. */
export interface Replacement {
  id: number;
  userId: number;
  gradingId: number;
  /** The assignments in which it is to count. None for practice. */
  assignmentIds: number[];
  before: Score;
  after: Score;
  failing: boolean;
  needsFeedback: boolean;
  /** Stands in until the feedback is there, so that the count of a class's mistakes doesn't dip meanwhile. */
  likelyMistakeId: string | null;
}

const rowsPerStatement = 500;

/** Where a submission also counts somewhere that is not to change, each of its ties holds its own grading. */
async function separateSharedWork(tx: Transaction, rows: Replacement[]): Promise<void> {
  const where = { submissionId: { in: rows.map(({ id }) => id) }, awaitsGrading: false };
  const tiesOf = Map.groupBy(await tx.handIn.findMany({ where }), ({ submissionId }) => submissionId);
  for (const { id: submissionId, gradingId, assignmentIds } of rows) {
    const ties = tiesOf.get(submissionId) ?? [];
    if (ties.every((tie) => tie.gradingId === null && assignmentIds.includes(tie.assignmentId))) continue;
    const present = await tx.grade.findUniqueOrThrow({ where: { submissionId } });
    await tx.handIn.updateMany({
      where: { submissionId, gradingId: null },
      data: { gradingId: present.gradingId },
    });
    await tx.handIn.updateMany({
      where: { submissionId, assignmentId: { in: assignmentIds } },
      data: { gradingId },
    });
  }
}

async function tellStudents(tx: Transaction, rows: Replacement[]): Promise<void> {
  const percent = ({ score, maxScore }: Score): number | null =>
    score === null ? null : (100 * score) / maxScore;
  const data = rows
    .filter(({ before, after }) => directionOf(before, after) !== 'same')
    .flatMap(({ id: submissionId, userId, assignmentIds, before, after }) =>
      (assignmentIds.length > 0 ? assignmentIds : [null]).map((assignmentId) => ({
        userId,
        submissionId,
        assignmentId,
        oldScore: percent(before),
        newScore: percent(after),
      })),
    );
  await tx.notice.createMany({ data });
}

/** The caller holds the exercise's `gradesLock`. */
export async function switchGrades(
  tx: Transaction,
  queue: Queue,
  replacements: Replacement[],
): Promise<void> {
  // Feedback is made in this order, and those who fail need it most.
  const ordered = replacements.toSorted((a, b) => Number(b.failing) - Number(a.failing));
  for (let start = 0; start < ordered.length; start += rowsPerStatement) {
    const rows = ordered.slice(start, start + rowsPerStatement);
    await separateSharedWork(tx, rows);
    await countGradings(tx, [...new Map(rows.map(({ id, gradingId }) => [id, gradingId])).values()]);
    await tellStudents(tx, rows);
    const unexplained = rows.filter(({ needsFeedback }) => needsFeedback);
    await queue.add(
      tx,
      'explain',
      unexplained.map((row) => explainJob(row, 'regraded')),
    );
    const failing = unexplained.filter((row) => row.failing);
    for (const [mistakeId, sharing] of Map.groupBy(failing, (row) => row.likelyMistakeId)) {
      if (mistakeId === null) continue;
      await tx.grade.updateMany({
        where: { submissionId: { in: sharing.map(({ id }) => id) } },
        data: { mistakeId },
      });
    }
  }
}
