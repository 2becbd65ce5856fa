// Turns "something has changed" into the scores that have to be sent.
import type { Row, Store } from '../../base/store/store.ts';
import { listAssignments, type Assignment } from '../../coursework/assignment.ts';
import { gradeStudents } from '../../coursework/grade-class.ts';
import type { Connection } from '../connected.ts';
import { isSameValue, nextTurn, readCircumstances, wantedFor, type Circumstances } from './wanted.ts';

const changesAtOnce = 400;
const studentsAtOnce = 50;

/** Moodle refuses a score that is stamped within the second of the last. */
function earliestAfter(arrivedAt: Date | null = null): Date {
  return new Date(Math.max(Date.now(), Number(arrivedAt) + 1100));
}

interface Part {
  course: Row.Course;
  assignments: Assignment[];
  students: Row.Member[];
}

/**
 * A row holds only the newest value, so whatever has not been sent by now never is. Gives the time at which the
 * clock alone may next change one.
 */
async function planPart(
  store: Store,
  part: Part,
  columns: Row.LtiColumn[],
  circumstances: Circumstances,
): Promise<number> {
  const scores = await store.read.ltiScore.findMany({
    where: { memberId: { in: part.students.map(({ id }) => id) } },
  });
  const stored = new Map(scores.map((score) => [`${score.columnId} ${score.memberId}`, score]));
  const added: Omit<Row.LtiScore, 'arrivedAt'>[] = [];
  const changed: typeof added = [];
  let next = Infinity;

  await gradeStudents(store.read, part, (student, grades) => {
    const memberId = student.id;
    for (const graded of grades) {
      next = Math.min(next, nextTurn(graded, circumstances.now));
      const { lack, ...value } = wantedFor(student, graded, circumstances);
      if (lack === 'waiting') continue;
      for (const { id: columnId } of columns.filter((each) => each.assignmentId === graded.assignment.id)) {
        const earlier = stored.get(`${columnId} ${memberId}`);
        if (earlier ? isSameValue(earlier, value) : value.points === null) continue;
        const dueAt = earliestAfter(earlier?.arrivedAt);
        (earlier ? changed : added).push({ columnId, memberId, ...value, dueAt, failures: 0, problem: null });
      }
    }
  });

  if (added.length + changed.length > 0) {
    await store.write(async (tx) => {
      await tx.ltiScore.createMany({ data: added });
      for (const { columnId, memberId, ...data } of changed)
        await tx.ltiScore.updateMany({ where: { columnId, memberId }, data });
    });
  }
  return part.course.archivedAt ? Infinity : next;
}

/** Compares the grades that may have changed with what the platform was last told. Doing it twice does no harm. */
export async function planScores(store: Store, { courseId, gradesDueAt }: Connection): Promise<void> {
  const db = store.read;
  // Read before anything else is, so that no change is deleted unseen.
  const changes = await db.ltiChange.findMany({ where: { courseId }, take: changesAtOnce });
  const ids = { in: changes.flatMap(({ userId }) => userId ?? []) };
  const isWhole = ids.in.length < changes.length || (gradesDueAt !== null && gradesDueAt <= new Date());
  const course = await db.course.findUniqueOrThrow({ where: { id: courseId } });
  const columns = await db.ltiColumn.findMany({ where: { courseId } });
  const assignments = (await listAssignments(db, course)).filter(({ id }) =>
    columns.some(({ assignmentId }) => assignmentId === id),
  );
  const present = { role: 'student', removedAt: null };
  const students = await db.member.findMany({
    where: {
      courseId,
      ...present,
      lti: { isNot: null },
      // Loaded work is a stand-in's until an account holds the place.
      ...(!isWhole && { OR: [{ userId: ids }, { standInId: ids }] }),
    },
  });

  const circumstances = await readCircumstances(db, course);
  let next = Infinity;
  for (let start = 0; start < students.length && assignments.length > 0; start += studentsAtOnce) {
    const part = { course, assignments, students: students.slice(start, start + studentsAtOnce) };
    next = Math.min(next, await planPart(store, part, columns, circumstances));
  }

  await store.write(
    async (tx) => {
      await tx.ltiChange.deleteMany({ where: { id: { in: changes.map(({ id }) => id) } } });
      if (!isWhole) return;
      // Somebody who is put back gets all their grades anew.
      await tx.ltiScore.deleteMany({ where: { member: { courseId, member: { NOT: present } } } });
      await tx.ltiCourse.updateMany({
        where: { courseId },
        data: { gradesDueAt: next === Infinity ? null : new Date(next) },
      });
    },
    { isRepeatable: true },
  );
}
