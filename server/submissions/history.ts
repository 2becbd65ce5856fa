import type { User } from '../base/identity/user.ts';
import type { Reader } from '../base/store/store.ts';
import { loadFeedbackLevels } from '../coursework/feedback-levels.ts';
import { toCountsFor, withCourse, type CountsFor } from './counts-for.ts';

export interface HistoryEntry {
  id: number;
  exercise: { slug: string; title: string };
  createdAt: Date;
  assignments: CountsFor[];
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

/** A user's own submissions, newest first. Within an assignment: those that count for it, as it grades and shows them. */
export async function readHistory(
  db: Reader,
  user: User,
  {
    slug,
    before,
    assignmentId,
  }: { slug?: string | undefined; before?: number | undefined; assignmentId?: number | undefined } = {},
): Promise<History> {
  const grading = { select: { verdict: true, score: true, maxScore: true, isProvoked: true } };
  const rows = await db.submission.findMany({
    where: {
      userId: user.id,
      id: { lt: before },
      ...(slug !== undefined && { exercise: { slug } }),
      ...(assignmentId !== undefined && { handIns: { some: { assignmentId } } }),
    },
    orderBy: { id: 'desc' },
    take: pageSize + 1,
    include: {
      exercise: { select: { slug: true, title: true } },
      grade: { select: { grading } },
      handIns: {
        where: { assignmentId },
        include: { grading, assignment: withCourse },
        orderBy: { assignmentId: 'asc' },
      },
    },
  });
  const levelOf = await loadFeedbackLevels(
    db,
    user.id,
    rows.flatMap(({ handIns }) => handIns),
  );
  const entries = rows.slice(0, pageSize).map(({ id, exercise, createdAt, grade, handIns }): HistoryEntry => {
    const entry = {
      id,
      exercise,
      createdAt,
      assignments: handIns.map(({ assignment }) => toCountsFor(assignment)),
    };
    if (!grade) return { ...entry, state: 'waiting', grade: null };
    const { isProvoked, ...shown } = (assignmentId !== undefined && handIns[0]?.grading) || grade.grading;
    const withheld = levelOf(handIns) === 'examples-only' && (shown.score !== null || isProvoked);
    return { ...entry, state: withheld ? 'withheld' : 'graded', grade: withheld ? null : shown };
  });
  return { entries, next: rows.length > pageSize ? (entries.at(-1)?.id ?? null) : null };
}
