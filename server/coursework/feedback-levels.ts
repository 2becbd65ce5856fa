import type { FeedbackLevel } from '../../grader/parent/student-view.ts';
import type { Reader, Row } from '../base/store/store.ts';
import { ownWays } from './attempts.ts';
import { loadOwnTerms } from './own-terms.ts';
import { feedbackAt, strictestFeedback } from './rules/terms.ts';

/** What a student is told of work that is tied to these assignments. Practice has nothing to withhold. */
export type LevelOf = (handIns: Pick<Row.HandIn, 'assignmentId' | 'way'>[]) => FeedbackLevel;

/** Removal from a course lifts nothing: the former student could pass withheld results on. */
export async function loadFeedbackLevels(
  db: Reader,
  userId: number,
  handIns: Pick<Row.HandIn, 'assignmentId'>[],
): Promise<LevelOf> {
  const own = await loadOwnTerms(
    db,
    userId,
    handIns.map(({ assignmentId }) => assignmentId),
  );
  const levels = new Map(own.map(({ assignment, terms }) => [assignment.id, feedbackAt(terms, Date.now())]));
  return (ties) =>
    strictestFeedback(
      ties.flatMap(({ assignmentId, way }) => (ownWays.includes(way) && levels.get(assignmentId)) || []),
    );
}
