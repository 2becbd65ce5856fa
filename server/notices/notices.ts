import { z } from 'zod';
import { lineId } from '../../grader/shared/project/text.ts';
import { staffedBy } from '../access/course-access.ts';
import type { User } from '../base/identity/user.ts';
import type { Reader, Row, Store } from '../base/store/store.ts';
import { loadWithholding } from '../comments/discussion.ts';
import { roundScore } from '../coursework/rules/grade.ts';

export const noticeSchema = z.object({
  id: z.int(),
  kind: z.enum(['regrade', 'comment']),
  createdAt: z.date(),
  submission: z.int(),
  exercise: z.string(),
  assignment: z.int().nullable().describe('Null for practice.'),
  oldScore: z.number().nullable().describe('In per cent. Null for no grade, and for a comment.'),
  newScore: z.number().nullable(),
  text: z.string(),
  href: z.string().describe('The page that shows what it tells of.'),
});

type Notice = z.output<typeof noticeSchema>;

const include = {
  assignment: { include: { course: true } },
  comment: { include: { course: true, assignment: true } },
  submission: { include: { exercise: true, user: { select: { name: true, members: true } } } },
} as const;

type NoticeRow = Row.Prisma.NoticeGetPayload<{ include: typeof include }>;

const describeScore = (score: number | null): string =>
  score === null ? 'no grade' : `${roundScore(score)}%`;

function describe({ userId, submission, assignment, comment, oldScore, newScore }: NoticeRow): string {
  const work = `submission ${submission.id} to ${submission.exercise.title}`;
  if (!comment) {
    const where = assignment ? `${assignment.course.code}: ${assignment.title}` : 'practice';
    return `A regrade changed the score of your ${work} (${where}) from ${describeScore(oldScore)} to ${describeScore(newScore)}.`;
  }
  const where = comment.course.code + (comment.assignment ? `: ${comment.assignment.title}` : '');
  if (userId === submission.userId) return `The staff commented on your ${work} (${where}).`;
  const { name } =
    submission.user.members.find(({ courseId }) => courseId === comment.courseId) ?? submission.user;
  return `${name} replied to a comment on ${work} (${where}).`;
}

const assignmentOf = (row: NoticeRow): number | null => (row.comment ?? row).assignmentId;

function toNotice(row: NoticeRow): Notice {
  const { id, createdAt, submission, comment, oldScore, newScore } = row;
  const assignment = assignmentOf(row);
  return {
    id,
    kind: comment ? 'comment' : 'regrade',
    createdAt,
    submission: submission.id,
    exercise: submission.exercise.slug,
    assignment,
    oldScore: oldScore && roundScore(oldScore),
    newScore: newScore && roundScore(newScore),
    text: describe(row),
    href: `/submissions/${submission.id}${assignment ? `?assignment=${assignment}` : ''}${comment ? `#${lineId(comment)}` : ''}`,
  };
}

/** What a user has yet to be told, newest first. What is withheld from a student waits for its release. */
export async function listNotices(
  db: Reader,
  user: User,
  assignment?: Row.Prisma.AssignmentWhereInput,
): Promise<Notice[]> {
  // Most users have none, which would take a dozen queries to find out below.
  const some = await db.$queryRaw<unknown[]>`SELECT "id" FROM "Notice" WHERE "userId" = ${user.id} LIMIT 1`;
  if (some.length === 0) return [];
  const stillReadable = [{ submission: { userId: user.id } }, { comment: { course: staffedBy(user.id) } }];
  const rows = await db.notice.findMany({
    where: {
      userId: user.id,
      AND: [
        user.role === 'admin' ? {} : { OR: stillReadable },
        assignment ? { OR: [{ assignment }, { comment: { assignment } }] } : {},
      ],
    },
    include,
    orderBy: { id: 'desc' },
  });
  const isWithheldBy = await loadWithholding(db, user.id, rows.map(assignmentOf));
  return rows
    .filter((row) => row.submission.userId !== user.id || !isWithheldBy(assignmentOf(row)))
    .map(toNotice);
}

const mostShown = 5;

/** For the partial `notices`. The comments on one submission are told of once. */
export async function presentNotices(
  db: Reader,
  user: User,
  assignment?: Row.Prisma.AssignmentWhereInput,
): Promise<object> {
  const alike = Map.groupBy(await listNotices(db, user, assignment), ({ text }) => text);
  const notices = [...alike.values()].map((group) => ({ ...group.at(-1), ids: group.map(({ id }) => id) }));
  return { shown: notices.slice(0, mostShown), more: Math.max(0, notices.length - mostShown) };
}

export async function dismissNotices(store: Store, user: User, ids: number[]): Promise<void> {
  await store.write((tx) => tx.notice.deleteMany({ where: { userId: user.id, id: { in: ids } } }));
}
