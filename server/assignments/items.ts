import { InputError } from '../../grader/shared/input-error.ts';
import { Refusal } from '../base/refusal.ts';
import type { Reader, Row, Transaction } from '../base/store/store.ts';
import type { Assignment } from '../coursework/assignment.ts';
import { ownWays } from '../coursework/attempts.ts';
import { practiceFields } from '../coursework/take-in.ts';
import type { Seat } from '../membership/seats.ts';
import type { AssignmentInput } from './fields.ts';

/** Those that everybody has, the instructor's own, and those that a colleague has already set in this course. */
export function listAssignable(db: Reader, { course, user }: Seat): Promise<Row.Exercise[]> {
  return db.exercise.findMany({
    where: {
      OR: [
        { ownerId: null },
        { ownerId: user.id },
        { items: { some: { assignment: { courseId: course.id } } } },
      ],
    },
    orderBy: [{ order: 'asc' }, { slug: 'asc' }],
  });
}

interface Choice {
  exerciseId: number;
  weight: number;
}

export function chooseExercises(assignable: Row.Exercise[], wanted: AssignmentInput['exercises']): Choice[] {
  const seen = new Set<Row.Exercise>();
  return wanted.map(({ slug, weight }) => {
    const exercise =
      assignable.find((each) => each.slug === slug) ?? assignable.find((each) => each.name === slug);
    if (!exercise) throw new InputError(`There is no exercise "${slug}" that you can assign.`);
    if (seen.has(exercise)) throw new InputError(`The exercise "${slug}" is listed twice.`);
    seen.add(exercise);
    return { exerciseId: exercise.id, weight };
  });
}

export async function replaceItems(
  tx: Transaction,
  assignment: Row.Assignment,
  before: Assignment | undefined,
  chosen: Choice[],
): Promise<void> {
  const { id: assignmentId, opensAt } = assignment;
  const dropped = { assignmentId, exerciseId: { notIn: chosen.map(({ exerciseId }) => exerciseId) } };
  const overridden = await tx.assignmentItem.findFirst({
    where: { ...dropped, overrides: { some: {} } },
    include: { exercise: true },
  });
  if (overridden) {
    throw new Refusal(
      409,
      `"${overridden.exercise.title}" has overrides, which would be lost. Remove them first.`,
    );
  }
  await tx.assignmentItem.deleteMany({ where: dropped });

  for (const [position, { exerciseId, weight }] of chosen.entries()) {
    // Putting off the opening of an assignment that has been open discards none of the work already handed in.
    const since = before?.items.find((item) => item.exerciseId === exerciseId)?.countsFrom;
    const countsFrom = since && since < opensAt && since <= new Date() ? since : opensAt;
    await tx.assignmentItem.upsert({
      where: { assignmentId_exerciseId: { assignmentId, exerciseId } },
      create: {
        assignmentId,
        exerciseId,
        weight,
        position,
        countsFrom,
        keptHash: since ? null : await versionKeptIn(tx, assignment, exerciseId),
      },
      update: { weight, position, countsFrom },
    });
  }
}

/** The version for an exercise that is added to an assignment, or null for the newest. */
async function versionKeptIn(
  tx: Transaction,
  { id: assignmentId, courseId }: Row.Assignment,
  exerciseId: number,
): Promise<string | null> {
  const { ownerId, currentHash } = await tx.exercise.findUniqueOrThrow({ where: { id: exerciseId } });
  const unlessNewest = (hash = currentHash): string | null => (hash === currentHash ? null : hash);
  if (ownerId === null) {
    // Taken out and put back, it has the tests that it had.
    const last = await tx.handIn.findFirst({
      where: { assignmentId, exerciseId, way: { in: ownWays } },
      include: { grading: { select: { versionHash: true } }, submission: { select: practiceFields } },
      orderBy: { submissionId: 'desc' },
    });
    return unlessNewest((last?.grading ?? last?.submission.grade?.grading)?.versionHash);
  }
  // What somebody who does not teach the course has published does not reach its new assignments either.
  const earlier = await tx.assignmentItem.findFirst({
    where: { exerciseId, assignment: { courseId } },
    orderBy: { id: 'desc' },
  });
  if (earlier) return earlier.keptHash;
  const teaching = { members: { some: { courseId, role: 'instructor', removedAt: null } } };
  const own = await tx.exerciseVersion.findFirst({
    where: {
      exerciseId,
      OR: [{ publishedById: null }, { publishedBy: { OR: [{ role: 'admin' }, teaching] } }],
    },
    orderBy: { id: 'desc' },
  });
  return unlessNewest(own?.hash);
}
