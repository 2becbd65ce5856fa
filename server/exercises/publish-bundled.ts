import {
  listBundledExercises,
  readBundledVersion,
  type BundledExercise,
} from '../../grader/parent/exercise/bundled.ts';
import type { Reader, Store } from '../base/store/store.ts';
import { addVersion, publishingLock } from './publish.ts';

/**
 * Those that this release may publish. A version that was stored before is left alone even when it is not
 * current, so that an older process, started during an upgrade, takes nothing back.
 */
async function unpublished(db: Reader, bundled: BundledExercise[]): Promise<BundledExercise[]> {
  const stored = await db.exercise.findMany({
    where: { slug: { in: bundled.map(({ slug }) => slug) } },
    select: { slug: true, followsBundle: true, versions: { select: { hash: true } } },
  });
  return bundled.filter(({ slug, version }) => {
    const exercise = stored.find((candidate) => candidate.slug === slug);
    return !exercise || (exercise.followsBundle && !exercise.versions.some(({ hash }) => hash === version));
  });
}

export async function publishBundledExercises(store: Store): Promise<void> {
  for (const bundled of await unpublished(store.read, listBundledExercises())) {
    const version = readBundledVersion(bundled.slug);
    await store.write(
      async (tx) => {
        const stillWanted = (await unpublished(tx, [bundled])).length > 0;
        if (stillWanted) await addVersion(tx, version, { followsBundle: true });
      },
      { lock: publishingLock(bundled.slug) },
    );
  }
}
