import type { Queue } from '../base/queue/queue.ts';
import type { Transaction } from '../base/store/store.ts';
import { countGradings, explainJob } from '../submissions/gradings.ts';

/** A grading that is to count in place of its submission's present one. */
export interface Replacement {
  id: number;
  userId: number;
  gradingId: number;
  failing: boolean;
  needsFeedback: boolean;
  /** Stands in until the feedback is there, so that the count of a class's mistakes doesn't dip meanwhile. */
  likelyMistakeId: string | null;
}

const rowsPerStatement = 500;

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
    await countGradings(
      tx,
      rows.map(({ gradingId }) => gradingId),
    );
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
