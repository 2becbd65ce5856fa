// "Count this submission": staff make a student's practice count for an assignment.
import { z } from 'zod';
import { notFound } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import type { Reader, Row } from '../base/store/store.ts';
import { formatCourseTime } from '../calendar/course-time.ts';
import { requireAssignment, type Assignment } from '../coursework/assignment.ts';
import { isFreeFor, practiceFields, tiePractice } from '../coursework/take-in.ts';
import { describeMember } from '../membership/identity.ts';
import { changeCourse, requireRole, requireStudent, type Acting, type Seat } from '../membership/seats.ts';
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
  return { assignment, student, practice: { userId: student.userId ?? 0, OR } };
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

/** False makes it practice again. What a student handed in for an assignment cannot be moved. */
export function setCounted(
  { store, queue }: Pick<Services, 'store' | 'queue'>,
  acting: Acting,
  { submissionId, ...of }: StudentAssignment & { submissionId: number },
  counted: boolean,
): Promise<void> {
  const { course } = acting;
  return changeCourse(store, acting, 'assistant', async (tx, record) => {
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
}
