import type { FeedbackLevel } from '../../grader/parent/student-view.ts';
import type { Reader } from '../base/store/store.ts';
import { loadObligations } from './obligations.ts';
import { feedbackAt, strictestFeedback } from './rules/terms.ts';

/** Removal from a course lifts nothing: the former student could pass withheld results on. */
export async function loadFeedbackLevels(
  db: Reader,
  userId: number,
  exerciseIds?: number[],
): Promise<(exerciseId: number) => FeedbackLevel> {
  const now = Date.now();
  const obligations = Map.groupBy(
    await loadObligations(db, userId, exerciseIds),
    ({ item }) => item.exerciseId,
  );
  return (id) => strictestFeedback((obligations.get(id) ?? []).map(({ terms }) => feedbackAt(terms, now)));
}
