import type { ExerciseSource } from '../../grader/shared/exercise-version.ts';
import type { User } from '../base/identity/user.ts';
import { notFound } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import type { Reader, Row } from '../base/store/store.ts';
import { requireOwnExercise } from './authors.ts';
import { compareFiles, type FileChange } from './changes.ts';
import { findPublished, parseDraft, sourceOf, type Draft } from './drafts.ts';

export interface PublishedVersion {
  /** 1 for the first that was published. */
  number: number;
  hash: string;
  publishedAt: Date;
  /** Null when it is bundled, or was published on the command line. */
  publishedBy: string | null;
}

/** A version's number, or the user's own draft. */
export type Side = number | 'draft';

/** Oldest first, so the last is the one that students get. */
export async function listVersions(db: Reader, exercise: Row.Exercise): Promise<PublishedVersion[]> {
  const rows = await db.exerciseVersion.findMany({
    where: { exerciseId: exercise.id },
    include: { publishedBy: { select: { name: true } } },
    orderBy: { id: 'asc' },
  });
  return rows.map(({ hash, createdAt, publishedBy }, index) => ({
    number: index + 1,
    hash,
    publishedAt: createdAt,
    publishedBy: publishedBy?.name ?? null,
  }));
}

export async function requireVersion(
  db: Reader,
  exercise: Row.Exercise,
  number: number,
): Promise<PublishedVersion> {
  const version = (await listVersions(db, exercise))[number - 1];
  if (!version) throw notFound('version');
  return version;
}

export async function findDraftOf(
  db: Reader,
  user: User,
  exercise: Row.Exercise,
): Promise<Draft | undefined> {
  const row = await db.exerciseDraft.findFirst({ where: { ownerId: user.id, name: exercise.name } });
  const draft = row && parseDraft(row);
  return draft && (await findPublished(db, draft))?.id === exercise.id ? draft : undefined;
}

/** The files of one side of an exercise that this user may publish over. */
export async function readSide(
  { store, versions }: Services,
  user: User,
  slug: string,
  side: Side,
): Promise<ExerciseSource> {
  const exercise = await requireOwnExercise(store.read, user, slug);
  if (side !== 'draft') return versions.get((await requireVersion(store.read, exercise, side)).hash);
  const draft = await findDraftOf(store.read, user, exercise);
  if (!draft) throw notFound('draft');
  return sourceOf(draft);
}

export async function compareVersions(
  services: Services,
  user: User,
  slug: string,
  { from, to }: { from: Side; to: Side },
): Promise<FileChange[]> {
  return compareFiles(await readSide(services, user, slug, from), await readSide(services, user, slug, to));
}
