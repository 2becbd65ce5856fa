import type { Store } from '../../../server/base/store/store.ts';

/** Compares what is stored with the verdict that each acknowledged submission should have, by its id. */
export async function tally(store: Store, acknowledged: Map<number, string>) {
  const stored = await store.read.submission.findMany({
    select: { id: true, grade: { select: { verdict: true } }, _count: { select: { gradings: true } } },
  });
  const graded = stored.filter(({ id, grade }) => grade && acknowledged.has(id));
  const wrong = graded.find(({ id, grade }) => grade!.verdict !== acknowledged.get(id));
  if (wrong)
    throw new Error(`Submission ${wrong.id} got ${wrong.grade!.verdict}, not ${acknowledged.get(wrong.id)}.`);
  return {
    lost: acknowledged.size - graded.length,
    countedTwice: stored.filter(({ id, _count }) => _count.gradings > 1 || !acknowledged.has(id)).length,
  };
}
