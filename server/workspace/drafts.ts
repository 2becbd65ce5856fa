import { sqltag as sql } from '@prisma/client/runtime/client';
import type { Reader, Row } from '../base/store/store.ts';
import type { Wanted } from '../coursework/rules/admission.ts';
import { readSource, refuseBadSource } from '../submissions/sources.ts';
import type { Practice } from './practice.ts';

const savesPerMinute = { what: 'saves', count: 240, seconds: 60 };

export interface Draft {
  source: string;
  /** Changes with each save; 0 for code that was never saved as a draft. */
  revision: number;
}

async function findDraft(
  db: Reader,
  { userId, exerciseId }: Pick<Row.CodeDraft, 'userId' | 'exerciseId'>,
  assignmentId: Wanted,
): Promise<Row.CodeDraft | undefined> {
  const own = sql`"userId" = ${userId} AND "exerciseId" = ${exerciseId}`;
  const [draft] = await (assignmentId
    ? db.$queryRaw<
        Row.CodeDraft[]
      >`SELECT * FROM "AssignmentDraft" WHERE ${own} AND "assignmentId" = ${assignmentId}`
    : db.$queryRaw<Row.CodeDraft[]>`SELECT * FROM "CodeDraft" WHERE ${own}`);
  return draft;
}

/**
 * Where a student left off: their draft, or else their last submission, which may have come by the API. An assignment's
 * workspace starts from their practice, and never from what they wrote for another assignment.
 */
export async function readDraft({
  services,
  user,
  exercise,
  purpose: assignmentId,
}: Practice): Promise<Draft | undefined> {
  const db = services.store.read;
  const own = { userId: user.id, exerciseId: exercise.id };
  const draft =
    (assignmentId && (await findDraft(db, own, assignmentId))) || (await findDraft(db, own, null));
  if (draft) return { source: draft.source, revision: draft.updatedAt.getTime() };
  const where = assignmentId ? { ...own, handIns: { some: { assignmentId } } } : own;
  const last = await db.submission.findFirst({
    where,
    orderBy: { id: 'desc' },
    select: { sourceHash: true },
  });
  return last ? { source: await readSource(db, last.sourceHash), revision: 0 } : undefined;
}

/** With `other`, nothing was saved: that is the draft, and `revision` is its. */
export interface Saved {
  revision: number;
  other?: string;
}

/** `base` is the revision that the code grew from. Other code that was saved since then is left as it is. */
export async function saveDraft(
  { services: { store, limiter }, user, exercise, purpose: assignmentId }: Practice,
  source: string,
  base?: number,
): Promise<Saved> {
  refuseBadSource(source);
  await limiter.spend(savesPerMinute, user.id);
  const own = { userId: user.id, exerciseId: exercise.id };
  return store.write(
    async (tx) => {
      const before = await findDraft(tx, own, assignmentId);
      const last = before?.updatedAt.getTime() ?? 0;
      if (before?.source === source) return { revision: last };
      if (before && base !== undefined && base !== last) return { revision: last, other: before.source };
      const update = { source, updatedAt: new Date(Math.max(Date.now(), last + 1)) };
      await (assignmentId
        ? tx.assignmentDraft.upsert({
            where: { userId_assignmentId_exerciseId: { ...own, assignmentId } },
            create: { ...own, assignmentId, ...update },
            update,
          })
        : tx.codeDraft.upsert({ where: { userId_exerciseId: own }, create: { ...own, ...update }, update }));
      return { revision: update.updatedAt.getTime() };
    },
    { lock: `code-drafts:${user.id}` },
  );
}
