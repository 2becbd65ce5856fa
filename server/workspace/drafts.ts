import type { User } from '../base/identity/user.ts';
import type { Services } from '../base/services.ts';
import type { Reader, Row } from '../base/store/store.ts';
import { readSource, refuseOversized } from '../submissions/sources.ts';

const savesPerMinute = { what: 'saves', count: 240, seconds: 60 };

export interface Draft {
  source: string;
  /** Changes with each save; 0 for code that was never saved as a draft. */
  revision: number;
}

/** Where a student left off: their draft, or else their last submission, which may have come by the API. */
export async function readDraft(db: Reader, user: User, exercise: Row.Exercise): Promise<Draft | undefined> {
  const own = { userId: user.id, exerciseId: exercise.id };
  const draft = await db.codeDraft.findUnique({ where: { userId_exerciseId: own } });
  if (draft) return { source: draft.source, revision: draft.updatedAt.getTime() };
  const last = await db.submission.findFirst({ where: own, orderBy: { id: 'desc' } });
  return last ? { source: await readSource(db, last.sourceHash), revision: 0 } : undefined;
}

/** Gives the new revision. */
export async function saveDraft(
  { store, limiter }: Services,
  user: User,
  exercise: Row.Exercise,
  source: string,
): Promise<number> {
  refuseOversized(source);
  await limiter.spend(savesPerMinute, user.id);
  const own = { userId: user.id, exerciseId: exercise.id };
  const { updatedAt } = await store.write((tx) =>
    tx.codeDraft.upsert({
      where: { userId_exerciseId: own },
      create: { ...own, source },
      update: { source },
      select: { updatedAt: true },
    }),
  );
  return updatedAt.getTime();
}
