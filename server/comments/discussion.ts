// Who reads and writes which comments on a submission.
import { join } from '@prisma/client/runtime/client';
import { requireResultAccess } from '../access/result-access.ts';
import type { User } from '../base/identity/user.ts';
import { notFound } from '../base/refusal.ts';
import type { Reader, Row } from '../base/store/store.ts';
import { loadFeedbackLevels } from '../coursework/feedback-levels.ts';
import { workerOf } from '../membership/loaded-work.ts';
import type { CourseRole } from '../membership/roles.ts';
import type { Seat } from '../membership/seats.ts';
import { findSubmission } from '../submissions/stored-submission.ts';
import type { CommentView } from './fields.ts';

/** A course that the submission was handed to, and in which the reader has a say. */
export interface Venue {
  seat: Seat;
  /** Null once it is deleted. */
  assignment: Row.Assignment | null;
  /** The student sees no comment that is made here until grades are released. */
  withholds: boolean;
}

export interface Discussion {
  submission: Row.Submission;
  /** The reader is the student who submitted it. */
  isOwn: boolean;
  venues: Venue[];
  /** Those that the reader may see, oldest first. */
  comments: CommentView[];
}

/** Gives the test of whether an assignment keeps comments from this student for now, as it does their scores. */
export async function loadWithholding(
  db: Reader,
  userId: number,
  assignmentIds: (number | null)[],
): Promise<(assignmentId: number | null) => boolean> {
  const tiesOf = (assignmentId: number | null): { assignmentId: number; way: string }[] =>
    assignmentId === null ? [] : [{ assignmentId, way: 'handed-in' }];
  const levelOf = await loadFeedbackLevels(db, userId, assignmentIds.flatMap(tiesOf));
  return (assignmentId) => levelOf(tiesOf(assignmentId)) === 'examples-only';
}

/** What a submission was handed to. */
async function listTies(
  db: Reader,
  id: number,
): Promise<{ courseId: number; assignment: Row.Assignment | null }[]> {
  const assignments = await db.$queryRaw<Row.Assignment[]>`
    SELECT a.* FROM "HandIn" h JOIN "Assignment" a ON a."id" = h."assignmentId" WHERE h."submissionId" = ${id} ORDER BY a."id"`;
  const former = await db.$queryRaw<
    Row.FormerHandIn[]
  >`SELECT * FROM "FormerHandIn" WHERE "submissionId" = ${id}`;
  return [
    ...assignments.map((assignment) => ({ courseId: assignment.courseId, assignment })),
    ...former.map(({ courseId }) => ({ courseId, assignment: null })),
  ];
}

async function hasComments(db: Reader, id: number): Promise<boolean> {
  return (
    (await db.$queryRaw<unknown[]>`SELECT "id" FROM "Comment" WHERE "submissionId" = ${id} LIMIT 1`).length >
    0
  );
}

async function listSeats(db: Reader, user: User, courseIds: number[], isOwn: boolean): Promise<Seat[]> {
  if (courseIds.length === 0) return [];
  const courses = await db.$queryRaw<Row.Course[]>`SELECT * FROM "Course" WHERE "id" IN (${join(courseIds)})`;
  const members = await db.$queryRaw<
    Row.Member[]
  >`SELECT * FROM "Member" WHERE "userId" = ${user.id} AND "removedAt" IS NULL`;
  return courses.flatMap((course): Seat[] => {
    const member = members.find(({ courseId }) => courseId === course.id) ?? null;
    // Whatever they have since become, nobody marks their own work.
    if (isOwn) return member ? [{ course, user, member, role: 'student' }] : [];
    const role = user.role === 'admin' ? 'instructor' : (member?.role as CourseRole | undefined);
    return role && role !== 'student' ? [{ course, user, member, role }] : [];
  });
}

/** A submission's comments as this user may see them, or a 404. `within` keeps to one assignment's course. */
export async function openDiscussion(
  db: Reader,
  user: User,
  id: number,
  within?: number,
): Promise<Discussion> {
  const submission = await findSubmission(db, id);
  if (!submission) throw notFound('submission');
  await requireResultAccess(db, user, submission, within);
  const isOwn = submission.userId === user.id;
  const ties = (await listTies(db, id)).filter(
    ({ assignment }) => within === undefined || assignment?.id === within,
  );
  if (within !== undefined && ties.length === 0) throw notFound('assignment with this submission');

  const courseIds = ties.map(({ courseId }) => courseId);
  const seats = await listSeats(db, user, courseIds, isOwn);
  const seatIn = (courseId: number): Seat | undefined => seats.find(({ course }) => course.id === courseId);
  // A student keeps what was said to them, even after leaving the course.
  const readable = isOwn
    ? within === undefined
      ? undefined
      : courseIds
    : seats.map(({ course }) => course.id);
  const rows = !(await hasComments(db, id))
    ? []
    : await db.comment.findMany({
        where: {
          submissionId: id,
          courseId: { in: readable },
          // Loaded work comes with its marking, but not with the replies of whoever held the place before.
          OR: isOwn ? [{ fromStaff: true }, { authorId: user.id }] : undefined,
        },
        include: { course: true, author: { select: { name: true, members: true } } },
        orderBy: { id: 'asc' },
      });
  const isWithheldBy = await loadWithholding(db, submission.userId, [
    ...rows.map(({ assignmentId }) => assignmentId),
    ...submission.handIns.map(({ assignmentId }) => assignmentId),
  ]);

  const comments = rows.map(
    ({ id, file, line, text, createdAt, course, author, authorId, assignmentId, fromStaff }) => {
      const role = seatIn(course.id)?.role;
      const listed = author?.members.find(({ courseId }) => courseId === course.id);
      return {
        id,
        file,
        line,
        text,
        author: (listed ?? author)?.name ?? 'An erased account',
        fromStaff,
        createdAt,
        course: course.code,
        assignment: assignmentId,
        withheld: isWithheldBy(assignmentId),
        mayDelete:
          !course.archivedAt && (role === 'instructor' || (role !== undefined && authorId === user.id)),
      };
    },
  );
  return {
    submission,
    isOwn,
    venues: ties.flatMap(({ courseId, assignment }) => {
      const seat = seatIn(courseId);
      return seat ? [{ seat, assignment, withholds: isWithheldBy(assignment?.id ?? null) }] : [];
    }),
    comments: comments.filter(({ withheld }) => !(isOwn && withheld)),
  };
}

/** How many comments each of a student's submissions to an assignment has, by its id. The caller knows who may ask. */
export async function countComments(
  db: Reader,
  assignmentId: number,
  student: Row.Member,
): Promise<Record<number, number>> {
  const counts = await db.comment.groupBy({
    by: ['submissionId'],
    where: { assignmentId, submission: { userId: workerOf(student) ?? 0 } },
    _count: true,
  });
  return Object.fromEntries(counts.map(({ submissionId, _count }) => [submissionId, _count]));
}
