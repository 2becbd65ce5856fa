// "Count this submission": staff make a student's practice count for an assignment.
import { z } from 'zod';
import { notFound, Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import type { Reader, Row, Store } from '../base/store/store.ts';
import { formatCourseTime } from '../calendar/course-time.ts';
import { requireAssignment, type Assignment } from '../coursework/assignment.ts';
import { isFreeFor, practiceFields, tiePractice } from '../coursework/take-in.ts';
import { describeMember } from '../membership/identity.ts';
import { workerOf } from '../membership/loaded-work.ts';
import { changeCourse, requireRole, requireStudent, type Acting, type Seat } from '../membership/seats.ts';
import { deleteSubmissions } from '../submissions/delete.ts';
import { gradesLock } from '../submissions/gradings.ts';
import type { StudentAssignment } from './exceptions.ts';

export const practiceSchema = z.object({ id: z.int(), exercise: z.string(), storedAt: z.date() });

async function requireStudentsWork(
  db: Reader,
  course: Row.Course,
  { assignmentId, memberId }: StudentAssignment,
): Promise<{ assignment: Assignment; student: Row.Member; practice: Row.Prisma.SubmissionWhereInput }> {
  const assignment = await requireAssignment(db, course, assignmentId);
  const student = await requireStudent(db, course, memberId);
  const OR = assignment.items.map(({ exerciseId }) => isFreeFor(course.id, exerciseId));
  return { assignment, student, practice: { userId: workerOf(student) ?? 0, OR } };
}

/** Only when each was submitted: its code and score are not the course's to read until it counts. Newest first. */
export async function listUncounted(
  db: Reader,
  seat: Seat,
  of: StudentAssignment,
): Promise<z.output<typeof practiceSchema>[]> {
  const { practice } = await requireStudentsWork(db, requireRole(seat, 'assistant').course, of);
  const rows = await db.submission.findMany({
    where: { ...practice, handIns: { none: { assignmentId: of.assignmentId } } },
    include: { exercise: true },
    orderBy: { id: 'desc' },
  });
  return rows.map(({ id, exercise, createdAt }) => ({ id, exercise: exercise.slug, storedAt: createdAt }));
}

/** It may be somebody else's code, so it does not stay with the student as practice. */
async function removeLoaded(
  store: Store,
  acting: Acting,
  { id, exerciseId }: Row.Submission,
  of: StudentAssignment,
): Promise<void> {
  await changeCourse(
    store,
    acting,
    'assistant',
    async (tx, record) => {
      const { assignment, student } = await requireStudentsWork(tx, acting.course, of);
      if ((await tx.grade.count({ where: { submissionId: id } })) === 0)
        throw new Refusal(409, 'It is being graded. Remove it once it has its score.');
      await deleteSubmissions(tx, { id });
      await record(
        'submission.unload',
        `${describeMember(student)}, ${assignment.title}: removed the loaded submission ${id}.`,
      );
    },
    [gradesLock(exerciseId)],
  );
}

/** False makes it practice again, or removes work that was loaded. What a student handed in cannot be moved. */
export async function setCounted(
  { store, queue }: Pick<Services, 'store' | 'queue'>,
  acting: Acting,
  { submissionId, ...of }: StudentAssignment & { submissionId: number },
  counted: boolean,
): Promise<'counted' | 'practice' | 'removed'> {
  const { course } = acting;
  requireRole(acting, 'assistant');
  const userId = workerOf(await requireStudent(store.read, course, of.memberId)) ?? 0;
  const handIns = { some: { assignmentId: of.assignmentId, way: 'loaded' } };
  const loaded =
    !counted && (await store.read.submission.findFirst({ where: { id: submissionId, userId, handIns } }));
  if (loaded) return removeLoaded(store, acting, loaded, of).then(() => 'removed');
  await changeCourse(store, acting, 'assistant', async (tx, record) => {
    const { assignment, student, practice: where } = await requireStudentsWork(tx, course, of);
    const practice = await tx.submission.findFirst({
      where: { ...where, id: submissionId },
      select: practiceFields,
    });
    if (!practice) throw notFound('practice submission');
    const item = assignment.items.find(({ exerciseId }) => exerciseId === practice.exerciseId)!;
    const tie = { submissionId, assignmentId: assignment.id };
    if (counted === (await tx.handIn.count({ where: tie })) > 0) return;
    if (counted)
      await tiePractice(tx, queue, [{ practice, item }], { way: 'counted', countedAt: new Date() });
    else if ((await tx.handIn.deleteMany({ where: { ...tie, way: { not: 'handed-in' } } })).count === 0)
      throw notFound('practice submission');
    const what = `submission ${submissionId} of ${item.exercise.title}, from ${formatCourseTime(practice.createdAt, course.timeZone)}`;
    await record(
      counted ? 'submission.count' : 'submission.uncount',
      `${describeMember(student)}, ${assignment.title}: ${counted ? 'counted' : 'stopped counting'} ${what}.`,
    );
  });
  return counted ? 'counted' : 'practice';
}
