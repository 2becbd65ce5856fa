import type { Reader, Row } from '../base/store/store.ts';
import { loadObligations, type SetExercise } from '../coursework/obligations.ts';
import { addressed, lockedBy, type Obligation } from '../coursework/rules/admission.ts';
import { isOver } from '../coursework/rules/terms.ts';

export interface CourseAccess {
  /** An assignment sets it for this user: as staff at any time, as a student once it has opened. */
  isAssigned(exerciseId: number): boolean;
  /** The assignments that set it for this user as a student. */
  obligationsAt(exerciseId: number): SetExercise[];
  /** The assignment that keeps it shut for now. */
  lockOn(exerciseId: number): Obligation | undefined;
  /** A private copy of it is set for this user, who would be given its answers, or hand in the wrong one. */
  isHiddenByCopy(exercise: Row.Exercise): boolean;
}

export function staffedBy(userId: number): Row.Prisma.CourseWhereInput {
  return { members: { some: { userId, role: { not: 'student' }, removedAt: null } } };
}

/** `exercises` are those that will be asked about, with their private copies. */
export async function loadCourseAccess(
  db: Reader,
  userId: number,
  now: number,
  exercises: Row.Exercise[],
): Promise<CourseAccess> {
  const current = (await loadObligations(db, userId, exercises)).filter(({ former }) => !former);
  const byExercise = Map.groupBy(current, ({ item }) => item.exerciseId);
  const obligationsAt = (id: number): SetExercise[] => byExercise.get(id) ?? [];
  const copies = exercises.filter(({ ownerId }) => ownerId !== null);
  const taught =
    copies.length === 0
      ? []
      : await db.assignmentItem.findMany({
          where: {
            exerciseId: { in: copies.map(({ id }) => id) },
            assignment: { course: staffedBy(userId) },
          },
          select: { exerciseId: true },
        });
  const unfinished = copies.filter(({ id }) =>
    obligationsAt(id).some(({ terms, archived }) => !archived && !isOver(terms, now)),
  );
  return {
    isAssigned: (id) =>
      obligationsAt(id).some(({ terms }) => terms.opensAt <= now) ||
      taught.some(({ exerciseId }) => exerciseId === id),
    obligationsAt,
    lockOn: (id) => lockedBy(obligationsAt(id), now),
    isHiddenByCopy: ({ id, slug }) =>
      unfinished.some(({ name, original }) => name === slug || original === slug) &&
      addressed(obligationsAt(id), undefined, now).length === 0,
  };
}
