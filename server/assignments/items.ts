import { InputError } from '../../grader/shared/input-error.ts';
import { Refusal } from '../base/refusal.ts';
import type { Reader, Row, Transaction } from '../base/store/store.ts';
import type { Assignment } from '../coursework/assignment.ts';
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
  { id: assignmentId, courseId, opensAt }: Row.Assignment,
  before: Assignment | undefined,
  chosen: Choice[],
): Promise<void> {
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
        keptHash: since ? null : await versionKeptIn(tx, courseId, exerciseId),
      },
      update: { weight, position, countsFrom },
    });
  }
}

/** What an author has published since leaving a course does not reach its new assignments either. */
async function versionKeptIn(tx: Transaction, courseId: number, exerciseId: number): Promise<string | null> {
  const where = { exerciseId, exercise: { ownerId: { not: null } }, assignment: { courseId } };
  return (await tx.assignmentItem.findFirst({ where, orderBy: { id: 'desc' } }))?.keptHash ?? null;
}
