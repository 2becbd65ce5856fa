import type { ExerciseSource } from '../../grader/shared/exercise-version.ts';
import type { User } from '../base/identity/user.ts';
import { notFound, Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import type { Reader, Row, Store } from '../base/store/store.ts';
import { isAuthor } from '../exercises/ownership.ts';
import { slugOf } from '../exercises/publish.ts';
import { requireAuthor } from './authors.ts';
import { serializeFiles, validateDraft, type Files } from './draft-files.ts';

export type Draft = Omit<Row.ExerciseDraft, 'files'> & { files: Files };
export type DraftSummary = Omit<Row.ExerciseDraft, 'files'>;

const savesPerMinute = { what: 'saves of an exercise', count: 240, seconds: 60 };

export const draftsLock = (user: User): string => `exercise-drafts:${user.id}`;

export const parseDraft = (row: Row.ExerciseDraft): Draft => ({
  ...row,
  files: JSON.parse(row.files) as Files,
});

export const sourceOf = ({ name, files }: Draft): ExerciseSource => ({ slug: name, files });

export function listDrafts(db: Reader, user: User): Promise<DraftSummary[]> {
  requireAuthor(user);
  return db.exerciseDraft.findMany({
    where: { ownerId: user.id },
    omit: { files: true },
    orderBy: [{ updatedAt: 'desc' }, { id: 'desc' }],
  });
}

/** A draft is its author's alone: not even an administrator sees it. */
export async function requireDraft(db: Reader, user: User, id: number): Promise<Draft> {
  const row = isAuthor(user) && (await db.exerciseDraft.findFirst({ where: { id, ownerId: user.id } }));
  if (!row) throw notFound('draft');
  return parseDraft(row);
}

/** What publishing would add a version to. Its author may have published that name through the API meanwhile. */
export function findPublished(
  db: Reader,
  { exerciseId, name, ownerId }: Draft,
): Promise<Row.Exercise | null> {
  return db.exercise.findUnique({
    where: exerciseId === null ? { slug: slugOf(name, ownerId) } : { id: exerciseId },
  });
}

export function requireRevision(draft: Draft, revision: number | undefined): void {
  if (revision === undefined || revision === draft.revision) return;
  throw new Refusal(409, `The draft has been changed elsewhere, and is now at revision ${draft.revision}.`);
}

/** Replaces all the files. With a `revision` it refuses to overwrite anything newer. */
export async function saveDraft(
  { store, limiter }: Services,
  user: User,
  id: number,
  { files, revision }: { files: Files; revision?: number | undefined },
): Promise<Draft> {
  await limiter.spend(savesPerMinute, user.id);
  return store.write(
    async (tx) => {
      const draft = await requireDraft(tx, user, id);
      validateDraft({ slug: draft.name, files });
      const text = serializeFiles(files);
      // A save that is sent again, because its answer was lost, is no conflict.
      if (text === serializeFiles(draft.files)) return draft;
      requireRevision(draft, revision);
      const data = { files: text, revision: { increment: 1 } };
      return parseDraft(await tx.exerciseDraft.update({ where: { id }, data }));
    },
    { lock: draftsLock(user) },
  );
}

/** What was published from it stays. */
export function discardDraft(store: Store, user: User, id: number): Promise<Draft> {
  return store.write(
    async (tx) => {
      const draft = await requireDraft(tx, user, id);
      await tx.exerciseDraft.delete({ where: { id } });
      return draft;
    },
    { lock: draftsLock(user) },
  );
}
