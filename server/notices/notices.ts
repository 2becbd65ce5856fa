import { z } from 'zod';
import type { User } from '../base/identity/user.ts';
import type { Reader, Row, Store } from '../base/store/store.ts';
import { loadFeedbackLevels } from '../coursework/feedback-levels.ts';
import { roundScore } from '../coursework/rules/grade.ts';

export const noticeSchema = z.object({
  id: z.int(),
  createdAt: z.date(),
  submission: z.int(),
  exercise: z.string(),
  assignment: z.int().nullable().describe('Null for practice.'),
  oldScore: z.number().nullable().describe('In per cent. Null for no grade.'),
  newScore: z.number().nullable(),
  text: z.string(),
});

type Notice = z.output<typeof noticeSchema>;

const describeScore = (score: number | null): string => (score === null ? 'no grade' : `${score}%`);

/** The changes that regrades have made to a user's scores, newest first. A withheld score's waits for its release. */
export async function listNotices(
  db: Reader,
  user: User,
  assignment?: Row.Prisma.AssignmentWhereInput,
): Promise<Notice[]> {
  const rows = await db.scoreNotice.findMany({
    where: { userId: user.id, assignment },
    include: { assignment: { include: { course: true } }, submission: { include: { exercise: true } } },
    orderBy: { id: 'desc' },
  });
  const tiesOf = ({ assignmentId }: Row.ScoreNotice): { assignmentId: number; way: string }[] =>
    assignmentId === null ? [] : [{ assignmentId, way: 'handed-in' }];
  const levelOf = await loadFeedbackLevels(db, user.id, rows.flatMap(tiesOf));
  return rows
    .filter((row) => levelOf(tiesOf(row)) !== 'examples-only')
    .map(({ id, createdAt, assignment, submission, ...row }) => {
      const [oldScore = null, newScore = null] = [row.oldScore, row.newScore].map(
        (score) => score && roundScore(score),
      );
      const where = assignment ? `${assignment.course.code}: ${assignment.title}` : 'practice';
      const text = `A regrade changed the score of your submission ${submission.id} to ${submission.exercise.title} (${where}) from ${describeScore(oldScore)} to ${describeScore(newScore)}.`;
      return {
        id,
        createdAt,
        submission: submission.id,
        exercise: submission.exercise.slug,
        assignment: assignment?.id ?? null,
        oldScore,
        newScore,
        text,
      };
    });
}

const mostShown = 5;

/** For the partial `notices`. */
export async function presentNotices(
  db: Reader,
  user: User,
  assignment?: Row.Prisma.AssignmentWhereInput,
): Promise<object> {
  const notices = await listNotices(db, user, assignment);
  return { shown: notices.slice(0, mostShown), more: Math.max(0, notices.length - mostShown) };
}

export async function dismissNotices(store: Store, user: User, ids: number[]): Promise<void> {
  await store.write((tx) => tx.scoreNotice.deleteMany({ where: { userId: user.id, id: { in: ids } } }));
}
