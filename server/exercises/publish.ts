import type { ExerciseVersion } from '../../grader/shared/exercise-version.ts';
import type { Row, Store, Transaction } from '../base/store/store.ts';
import { keepVersions } from './kept-versions.ts';

export interface Publisher {
  /** Makes the exercise private. Without it, everybody sees the exercise. */
  ownerId?: number;
  publishedById?: number;
  /** The slug of the public exercise that it began as a copy of. */
  original?: string | null;
}

export interface Publication {
  exercise: Row.Exercise;
  /** False when this content was already the current version. */
  changed: boolean;
}

/** A folder's name has no tilde, so a private exercise can never take another's slug. */
export function slugOf(name: string, ownerId?: number): string {
  return ownerId === undefined ? name : `${name}~${ownerId}`;
}

export const publishingLock = (slug: string): string => `exercise:${slug}`;

/** Stores a version and makes it the current one. */
export async function addVersion(
  tx: Transaction,
  version: ExerciseVersion,
  { ownerId, publishedById, original, followsBundle }: Publisher & { followsBundle: boolean },
): Promise<Row.Exercise> {
  const { slug: name, hash, title, topic, difficulty, order, fixTheBug } = version;
  await tx.$executeRaw`
    INSERT INTO "VersionContent" ("hash", "json") VALUES (${hash}, ${JSON.stringify(version)})
    ON CONFLICT DO NOTHING`;
  const slug = slugOf(name, ownerId);
  const current = { currentHash: hash, title, topic, difficulty, order, fixTheBug, followsBundle };
  const before = await tx.exercise.findUnique({ where: { slug } });
  if (before) await keepVersions(tx, before, { hash, publishedById, isUpgrade: followsBundle });
  // A copy that was made outside the site is known by its title.
  const namesake =
    ownerId !== undefined && (await tx.exercise.findFirst({ where: { ownerId: null, title } }));
  const exercise = await tx.exercise.upsert({
    where: { slug },
    create: { slug, name, ownerId, original: original ?? (namesake ? namesake.slug : null), ...current },
    update: current,
  });
  await tx.exerciseVersion.create({ data: { exerciseId: exercise.id, hash, publishedById } });
  return exercise;
}

/** The caller has checked the version, and that this user may publish it. */
export function publishVersion(
  store: Store,
  version: ExerciseVersion,
  publisher: Publisher = {},
): Promise<Publication> {
  const slug = slugOf(version.slug, publisher.ownerId);
  return store.write(
    async (tx) => {
      const existing = await tx.exercise.findUnique({ where: { slug } });
      if (existing?.currentHash === version.hash) return { exercise: existing, changed: false };
      return {
        exercise: await addVersion(tx, version, { ...publisher, followsBundle: false }),
        changed: true,
      };
    },
    { lock: publishingLock(slug) },
  );
}
