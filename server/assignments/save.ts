import { InputError } from '../../grader/shared/input-error.ts';
import { Refusal } from '../base/refusal.ts';
import type { Reader, Row, Store, Transaction } from '../base/store/store.ts';
import { readTime } from '../calendar/fields.ts';
import { requireAssignment, type Assignment } from '../coursework/assignment.ts';
import { describeChanges } from '../coursework/describe.ts';
import { changeCourse, type Seat } from '../membership/seats.ts';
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

/** Creates an assignment, or with an id replaces its rules and exercises. */
export function saveAssignment(
  store: Store,
  seat: Seat,
  input: AssignmentInput,
  id?: number,
): Promise<Assignment> {
  const { course } = seat;
  const { exercises, ...rules } = input;
  return changeCourse(store, seat, 'instructor', async (tx, record) => {
    const before = id === undefined ? undefined : await requireAssignment(tx, course, id);
    const data = { ...rules, ...readTimes(input, course.timeZone, before) };
    // Canvas and Moodle know a column of grades by its title.
    if (
      await tx.assignment.findFirst({ where: { courseId: course.id, title: input.title, id: { not: id } } })
    ) {
      throw new Refusal(409, `This course already has an assignment called "${input.title}".`);
    }
    const chosen = chooseExercises(await listAssignable(tx, seat), exercises);

    const saved = before
      ? await tx.assignment.update({ where: { id: before.id }, data })
      : await tx.assignment.create({ data: { ...data, courseId: course.id } });
    await replaceItems(tx, saved, before, chosen);

    const after = await requireAssignment(tx, course, saved.id);
    const changes = describeChanges(before, after, course.timeZone);
    if (changes)
      await record(before ? 'assignment.update' : 'assignment.create', `${after.title}. ${changes}`);
    return after;
  });
}

function readTimes(
  input: AssignmentInput,
  zone: string,
  before?: Assignment,
): { opensAt: Date; dueAt: Date | null } {
  const opensAt =
    readTime('Opening time', input.opensAt, zone, before?.opensAt) ?? before?.opensAt ?? new Date();
  const dueAt = readTime('Due time', input.dueAt, zone, before?.dueAt);
  if (dueAt && dueAt <= opensAt) {
    throw new InputError(
      `The due time must come after the opening time${input.opensAt || before ? '' : ', which is now'}.`,
    );
  }
  if (!dueAt && (input.latePenalty > 0 || input.lateDays !== null)) {
    throw new InputError('A late penalty or a limit on late days needs a due time.');
  }
  return { opensAt, dueAt };
}

interface Choice {
  exerciseId: number;
  weight: number;
}

function chooseExercises(assignable: Row.Exercise[], wanted: AssignmentInput['exercises']): Choice[] {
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

async function replaceItems(
  tx: Transaction,
  { id: assignmentId, opensAt }: Row.Assignment,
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
      create: { assignmentId, exerciseId, weight, position, countsFrom },
      update: { weight, position, countsFrom },
    });
  }
}

export function setReleased(store: Store, seat: Seat, id: number, released: boolean): Promise<Assignment> {
  return changeCourse(store, seat, 'instructor', async (tx, record) => {
    const assignment = await requireAssignment(tx, seat.course, id);
    if (released === (assignment.releasedAt !== null)) return assignment;
    const releasedAt = released ? new Date() : null;
    await tx.assignment.update({ where: { id }, data: { releasedAt } });
    await record(
      'assignment.release',
      `${released ? 'Released' : 'Withdrew'} the grades of ${assignment.title}.`,
    );
    return { ...assignment, releasedAt };
  });
}

/** Its extensions and overrides go with it. Submissions stay. */
export function deleteAssignment(store: Store, seat: Seat, id: number): Promise<void> {
  return changeCourse(store, seat, 'instructor', async (tx, record) => {
    const assignment = await requireAssignment(tx, seat.course, id);
    await tx.assignment.delete({ where: { id } });
    const rules = describeChanges(undefined, assignment, seat.course.timeZone);
    await record('assignment.delete', `Deleted ${assignment.title}. ${rules}`);
  });
}
