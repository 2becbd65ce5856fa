import type { FeedbackLevel } from '../../grader/parent/student-view.ts';
import type { User } from '../base/identity/user.ts';
import { notFound } from '../base/refusal.ts';
import type { Reader, Row } from '../base/store/store.ts';
import { loadFeedbackLevels } from '../coursework/feedback-levels.ts';
import { staffedBy } from './course-access.ts';

/** `staff` sees hidden details too. */
export type ResultAccess = FeedbackLevel | 'staff';

export interface Viewpoint {
  access: ResultAccess;
  /** The assignment whose grading of the submission is meant, where assignments share it. */
  assignmentId: number | undefined;
}

/**
 * How much of a submission's result this user may see, or a 404. It follows from what the submission is tied to, or
 * from the one tie that `within` names. Staff read the work that was handed to their course, and no other.
 */
export async function requireResultAccess(
  db: Reader,
  user: User,
  { id, userId, handIns }: Row.Submission & { handIns: Row.HandIn[] },
  within?: number,
): Promise<Viewpoint> {
  const named = handIns.find(({ assignmentId }) => assignmentId === within);
  const ties = named ? [named] : handIns;
  if (userId === user.id) {
    return { access: (await loadFeedbackLevels(db, userId, ties))(ties), assignmentId: named?.assignmentId };
  }
  if (user.role === 'admin') return { access: 'staff', assignmentId: named?.assignmentId };
  const taught = await db.assignment.findFirst({
    where: { id: { in: ties.map(({ assignmentId }) => assignmentId) }, course: staffedBy(user.id) },
    orderBy: { id: 'asc' },
  });
  if (taught) return { access: 'staff', assignmentId: taught.id };
  const former = await db.formerHandIn.findMany({ where: { submissionId: id } });
  const where = { id: { in: former.map(({ courseId }) => courseId) }, ...staffedBy(user.id) };
  if ((await db.course.count({ where })) === 0) throw notFound('submission');
  return { access: 'staff', assignmentId: undefined };
}
