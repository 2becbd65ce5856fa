import type { FeedbackLevel } from '../../grader/parent/student-view.ts';
import type { Reader, Row } from '../store/store.ts';
import { loadObligations, type SetExercise } from './assignments/obligations.ts';
import { lockedBy, type Obligation } from './rules/admission.ts';
import { feedbackAt, strictestFeedback } from './rules/terms.ts';

export interface CourseAccess {
  /** An assignment sets it for this user: as staff at any time, as a student once it has opened. */
  isAssigned(exerciseId: number): boolean;
  /** The assignments that set it for this user as a student. */
  obligationsAt(exerciseId: number): SetExercise[];
  /** The assignment that keeps it shut for now. */
  lockOn(exerciseId: number): Obligation | undefined;
}

function staffPlace(userId: number): Row.Prisma.MemberWhereInput {
  return { userId, role: { not: 'student' }, removedAt: null };
}

export async function loadCourseAccess(
  db: Reader,
  userId: number,
  now: Date,
  exerciseIds?: number[],
): Promise<CourseAccess> {
  const current = (await loadObligations(db, userId, exerciseIds)).filter(({ former }) => !former);
  const obligations = Map.groupBy(current, ({ item }) => item.exerciseId);
  const taught = await db.assignmentItem.findMany({
    where: {
      exerciseId: { in: exerciseIds },
      assignment: { course: { members: { some: staffPlace(userId) } } },
    },
    select: { exerciseId: true },
  });
  return {
    isAssigned: (id) => obligations.has(id) || taught.some(({ exerciseId }) => exerciseId === id),
    obligationsAt: (id) => obligations.get(id) ?? [],
    lockOn: (id) => lockedBy(obligations.get(id) ?? [], now.getTime()),
  };
}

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

/** Staff see their own students' work on their own course's exercises, and none of what those do elsewhere. */
export async function teachesSubmission(
  db: Reader,
  userId: number,
  submission: Row.Submission,
): Promise<boolean> {
  const courses = await db.course.count({
    where: {
      assignments: { some: { items: { some: { exerciseId: submission.exerciseId } } } },
      AND: [
        { members: { some: staffPlace(userId) } },
        { members: { some: { userId: submission.userId, role: 'student' } } },
      ],
    },
  });
  return courses > 0;
}
