// Saved phrases. A course's staff share them, so that several markers say one thing in one way.
import { z } from 'zod';
import { notFound, Refusal } from '../base/refusal.ts';
import type { Reader, Store, Transaction } from '../base/store/store.ts';
import { changeCourse, requireRole, type Acting } from '../membership/seats.ts';

const mostPhrases = 200;

export const phraseSchema = z.object({ id: z.int(), text: z.string() });

type Phrase = z.output<typeof phraseSchema>;

const select = { id: true, text: true };

/** Oldest first, so that each stays where the marker last saw it. */
export function listPhrases(db: Reader, acting: Acting): Promise<Phrase[]> {
  const courseId = requireRole(acting, 'assistant').course.id;
  return db.phrase.findMany({ where: { courseId }, select, orderBy: { id: 'asc' } });
}

/** Inside `changeCourse`. A text is kept once. */
export async function keepPhrase(tx: Transaction, courseId: number, text: string): Promise<Phrase> {
  const kept = await tx.phrase.findFirst({ where: { courseId, text }, select });
  if (kept) return kept;
  if ((await tx.phrase.count({ where: { courseId } })) >= mostPhrases)
    throw new Refusal(
      409,
      `The course has ${mostPhrases} saved phrases, which is the limit. Remove one first.`,
    );
  return tx.phrase.create({ data: { courseId, text }, select });
}

export function addPhrase(store: Store, acting: Acting, text: string): Promise<Phrase> {
  return changeCourse(store, acting, 'assistant', (tx) => keepPhrase(tx, acting.course.id, text));
}

export function deletePhrase(store: Store, acting: Acting, id: number): Promise<void> {
  return changeCourse(store, acting, 'assistant', async (tx) => {
    const { count } = await tx.phrase.deleteMany({ where: { id, courseId: acting.course.id } });
    if (count === 0) throw notFound('phrase');
  });
}
