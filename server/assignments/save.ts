import { InputError } from '../../grader/shared/input-error.ts';
import { requireUnchanged } from '../base/fingerprint.ts';
import { Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import type { Store, Transaction } from '../base/store/store.ts';
import { readTime } from '../calendar/fields.ts';
import { requireAssignment, type Assignment } from '../coursework/assignment.ts';
import { countOf, describeChanges } from '../coursework/describe.ts';
import { dropTakenIn, takingInPractice } from '../coursework/take-in.ts';
import { changeCourse, type Seat } from '../membership/seats.ts';
import type { AssignmentInput } from './fields.ts';
import { chooseExercises, listAssignable, replaceItems } from './items.ts';
import { assignmentFingerprint } from './json.ts';
import { replaceSectionTimes } from './section-times.ts';

/** Creates an assignment or, with an id, replaces its rules and exercises. */
export function saveAssignment(
  { store, queue }: Pick<Services, 'store' | 'queue'>,
  seat: Seat,
  input: AssignmentInput,
  { id, seen }: { id?: number | undefined; seen?: string | undefined } = {},
): Promise<Assignment> {
  const { course } = seat;
  return changeCourse(store, seat, 'instructor', async (tx, record) => {
    const before = id === undefined ? undefined : await requireAssignment(tx, course, id);
    const after = await takingInPractice({ tx, queue }, course, { assignmentId: id }, () =>
      writeAssignment(tx, seat, input, before),
    );
    const changes = describeChanges(before, after, course.timeZone);
    if (!changes) return after;
    if (before)
      requireUnchanged(
        seen,
        assignmentFingerprint(before),
        'this assignment',
        `Your form would now change this. ${changes}`,
      );
    await record(before ? 'assignment.update' : 'assignment.create', `${after.title}. ${changes}`);
    const dropped = await dropTakenIn(tx, after, course);
    if (dropped > 0)
      await record(
        'submission.uncount',
        `${after.title}: under its new rules, practice no longer counts (${countOf(dropped, 'submission')}).`,
      );
    return after;
  });
}

async function writeAssignment(
  tx: Transaction,
  seat: Seat,
  input: AssignmentInput,
  before?: Assignment,
): Promise<Assignment> {
  const { course } = seat;
  const { exercises, sections, description, ...rules } = input;
  const data = {
    ...rules,
    description: description === '' ? null : description,
    ...readTimes(input, course.timeZone, before),
  };
  // Canvas and Moodle know a column of grades by its title.
  if (
    await tx.assignment.findFirst({
      where: { courseId: course.id, title: input.title, id: { not: before?.id } },
    })
  ) {
    throw new Refusal(409, `This course already has an assignment called "${input.title}".`);
  }
  const chosen = chooseExercises(await listAssignable(tx, seat), exercises);
  const saved = before
    ? await tx.assignment.update({ where: { id: before.id }, data })
    : await tx.assignment.create({ data: { ...data, courseId: course.id } });
  await replaceItems(tx, saved, before, chosen);
  await replaceSectionTimes(tx, course, saved, before?.sections ?? [], sections);
  return requireAssignment(tx, course, saved.id);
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

/** Its extensions and overrides go with it. Submissions stay the course's, and can be counted for another. */
export function deleteAssignment(store: Store, seat: Seat, id: number): Promise<void> {
  return changeCourse(store, seat, 'instructor', async (tx, record) => {
    const assignment = await requireAssignment(tx, seat.course, id);
    await tx.$executeRaw`
      INSERT INTO "FormerHandIn" ("submissionId", "courseId")
      SELECT h."submissionId", a."courseId" FROM "HandIn" h JOIN "Assignment" a ON a."id" = h."assignmentId"
      WHERE a."id" = ${id} AND h."way" IN ('handed-in', 'loaded') ON CONFLICT DO NOTHING`;
    await tx.assignment.delete({ where: { id } });
    const rules = describeChanges(undefined, assignment, seat.course.timeZone);
    await record('assignment.delete', `Deleted ${assignment.title}. ${rules}`);
  });
}
