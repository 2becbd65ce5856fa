import { InputError } from '../../grader/shared/input-error.ts';
import type { User } from '../base/identity/user.ts';
import { notFound, Refusal } from '../base/refusal.ts';
import type { Row, Store, Transaction } from '../base/store/store.ts';
import { changeCourse, requireSeat } from '../membership/seats.ts';
import { openDiscussion, type Discussion, type Venue } from './discussion.ts';
import type { CommentView, NewComment } from './fields.ts';
import { readCodeFiles, requirePlace, type CodePlace } from './lines.ts';
import { keepPhrase } from './phrases.ts';

/** By one person on one submission. */
const mostComments = 200;

/** Where a new comment belongs. A student's is a reply, and goes where the staff's comment on that line is. */
function chooseVenue(
  { isOwn, venues, comments }: Discussion,
  { file, line }: CodePlace,
  code: string | undefined,
): { seat: Venue['seat']; assignmentId: number | null } {
  const named = venues.filter(({ seat }) => code === undefined || seat.course.codeKey === code.toLowerCase());
  if (named.length === 0) {
    if (venues.length > 0) throw notFound('course with this submission');
    throw new Refusal(403, 'Comments are for work that was handed in to a course that you are in.');
  }
  const answerable = comments.filter((each) => each.fromStaff && each.file === file && each.line === line);
  const choices = isOwn
    ? named.flatMap(({ seat }) => {
        const answered = answerable.findLast(({ course }) => course === seat.course.code);
        return answered ? [{ seat, assignmentId: answered.assignment }] : [];
      })
    : // Where two of a course's assignments share the work, the stricter one has the say.
      named
        .toSorted((a, b) => Number(b.withholds) - Number(a.withholds))
        .map(({ seat, assignment }) => ({ seat, assignmentId: assignment?.id ?? null }));
  if (choices.length === 0) throw new Refusal(403, `You can reply to a comment, and line ${line} has none.`);
  const codes = [...new Set(choices.map(({ seat }) => seat.course.code))];
  if (codes.length > 1)
    throw new InputError(
      `This submission counts in ${codes.join(' and ')}. Name the comment's course or assignment.`,
    );
  return choices[0]!;
}

/** A reply goes to the staff who wrote in its thread, or to the instructors once those have all left. */
async function staffToTell(
  tx: Transaction,
  { submissionId, courseId, file, line }: Row.Comment,
): Promise<number[]> {
  const thread = await tx.comment.findMany({ where: { submissionId, courseId, file, line } });
  const place = (role: Row.Prisma.StringFilter | string): Row.Prisma.UserWhereInput => ({
    members: { some: { courseId, role, removedAt: null } },
  });
  const writers = await tx.user.findMany({
    where: {
      id: { in: thread.flatMap(({ authorId }) => authorId ?? []) },
      OR: [{ role: 'admin' }, place({ not: 'student' })],
    },
  });
  return (writers.length > 0 ? writers : await tx.user.findMany({ where: place('instructor') })).map(
    ({ id }) => id,
  );
}

export async function addComment(
  store: Store,
  user: User,
  submissionId: number,
  { text, course, assignment: within, savePhrase, ...at }: NewComment,
): Promise<CommentView> {
  const discussion = await openDiscussion(store.read, user, submissionId, within);
  const place = requirePlace(await readCodeFiles(store.read, discussion.submission.sourceHash), at);
  const { seat } = chooseVenue(discussion, place, course);
  return changeCourse(store, seat, savePhrase ? 'assistant' : 'student', async (tx) => {
    // Asked again under the course's lock, since its assignment or people may have changed meanwhile.
    const { assignmentId } = chooseVenue(
      await openDiscussion(tx, user, submissionId, within),
      place,
      seat.course.code,
    );
    if ((await tx.comment.count({ where: { submissionId, authorId: user.id } })) >= mostComments)
      throw new Refusal(
        409,
        `You have written ${mostComments} comments on this submission, which is the limit.`,
      );
    const courseId = seat.course.id;
    const comment = await tx.comment.create({
      data: {
        ...place,
        text,
        submissionId,
        courseId,
        assignmentId,
        authorId: user.id,
        fromStaff: !discussion.isOwn,
      },
    });
    // Whoever writes in a thread has read it.
    await tx.notice.deleteMany({ where: { userId: user.id, comment: { ...place, submissionId, courseId } } });
    const told = discussion.isOwn ? await staffToTell(tx, comment) : [discussion.submission.userId];
    await tx.notice.createMany({
      data: told
        .filter((userId) => userId !== user.id)
        .map((userId) => ({ userId, submissionId, commentId: comment.id })),
    });
    if (savePhrase) await keepPhrase(tx, courseId, text);
    return (await openDiscussion(tx, user, submissionId, within)).comments.find(
      ({ id }) => id === comment.id,
    )!;
  });
}

/** By its author, or by an instructor, which is logged. Gives the comment that went. */
export async function deleteComment(
  store: Store,
  user: User,
  submissionId: number,
  id: number,
): Promise<CommentView> {
  const comment = (await openDiscussion(store.read, user, submissionId)).comments.find(
    (each) => each.id === id,
  );
  if (!comment) throw notFound('comment');
  await changeCourse(
    store,
    await requireSeat(store.read, user, comment.course),
    'student',
    async (tx, record) => {
      if (!comment.mayDelete)
        throw new Refusal(403, 'Only its author or an instructor can delete a comment.');
      const own = await tx.comment.count({ where: { id, authorId: user.id } });
      const { count } = await tx.comment.deleteMany({ where: { id } });
      if (count > own)
        await record(
          'comment.delete',
          `Deleted somebody else's comment on line ${comment.line} of submission ${submissionId}.`,
        );
    },
  );
  return comment;
}
