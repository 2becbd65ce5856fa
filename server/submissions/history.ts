import { feedbackLevels } from '../access/exercise-access.ts';
import type { User } from '../base/identity/user.ts';
import type { Reader } from '../base/store/store.ts';

export interface HistoryEntry {
  id: number;
  exercise: { slug: string; title: string };
  createdAt: Date;
  /** `withheld` until grades are released. */
  state: 'waiting' | 'withheld' | 'graded';
  grade: { verdict: string; score: number | null; maxScore: number } | null;
}

export interface History {
  entries: HistoryEntry[];
  /** The value of `before` that gives the next page. */
  next: number | null;
}

const pageSize = 50;

/** A user's own submissions, newest first. */
export async function readHistory(
  db: Reader,
  user: User,
  { slug, before }: { slug?: string | undefined; before?: number | undefined } = {},
): Promise<History> {
  const levelOf = await feedbackLevels(db, user);
  const rows = await db.submission.findMany({
    where: { userId: user.id, id: { lt: before }, ...(slug !== undefined && { exercise: { slug } }) },
    orderBy: { id: 'desc' },
    take: pageSize + 1,
    include: {
      exercise: { select: { slug: true, title: true } },
      grade: { select: { verdict: true, score: true, maxScore: true } },
    },
  });
  const entries = rows
    .slice(0, pageSize)
    .map(({ id, exercise, exerciseId, createdAt, grade }): HistoryEntry => {
      if (!grade) return { id, exercise, createdAt, state: 'waiting', grade: null };
      const withheld = levelOf(exerciseId) === 'examples-only' && grade.score !== null;
      return {
        id,
        exercise,
        createdAt,
        state: withheld ? 'withheld' : 'graded',
        grade: withheld ? null : grade,
      };
    });
  return { entries, next: rows.length > pageSize ? (entries.at(-1)?.id ?? null) : null };
}
