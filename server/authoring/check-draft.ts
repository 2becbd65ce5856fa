import type { CheckProgress, CheckReport } from '../../grader/parent/check/report.ts';
import type { User } from '../base/identity/user.ts';
import { notFound, Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import type { Reader } from '../base/store/store.ts';
import { loadManaged } from '../exercises/ownership.ts';
import { publishVersion } from '../exercises/publish.ts';
import { countOutdated } from '../submissions/outdated.ts';
import { resolveScope } from '../submissions/regrade-scope.ts';
import { runUnstored } from '../submissions/run.ts';
import { findPublished, requireRevision, sourceOf, type Draft } from './drafts.ts';
import type { DraftCheck, DraftPublication } from './schemas.ts';
import { listVersions } from './versions.ts';

export interface CheckWatcher {
  onProgress?: (progress: CheckProgress) => void;
  signal?: AbortSignal;
}

export interface PublishOptions extends CheckWatcher {
  /** Refuse unless the draft is still the one that its author was looking at. */
  revision?: number | undefined;
  /** Only for an administrator, and only the first time. */
  forEverybody?: boolean | undefined;
}

function runCheck(
  services: Services,
  user: User,
  draft: Draft,
  { onProgress }: CheckWatcher,
): Promise<CheckReport> {
  return runUnstored(services, user, '', () => services.grader.check(sourceOf(draft), { onProgress }));
}

function outcomeOf(
  { revision }: Draft,
  { passed, problems, warnings, scores, mutation }: CheckReport,
): DraftCheck {
  return { revision, passed, problems, warnings, scores, mutation };
}

export async function checkDraft(
  services: Services,
  user: User,
  draft: Draft,
  watcher: CheckWatcher,
): Promise<DraftCheck> {
  return outcomeOf(draft, await runCheck(services, user, draft, watcher));
}

/** Whose the exercise is or will be; null for everybody's. A new one never takes the place of another. */
async function ownerFor(db: Reader, user: User, draft: Draft, forEverybody = false): Promise<number | null> {
  const published = await findPublished(db, draft);
  if (published && !(await loadManaged(db, user))(published)) throw notFound('exercise');
  if (!forEverybody) return published ? published.ownerId : user.id;
  if (user.role !== 'admin') throw new Refusal(403, 'Only an administrator may publish for everybody.');
  if (published?.ownerId === null) return null;
  if (published) throw new Refusal(409, `${draft.name} is private. Publish a copy of it for everybody.`);
  if ((await db.exercise.count({ where: { slug: draft.name } })) === 0) return null;
  throw new Refusal(
    409,
    `Everybody already has an exercise called ${draft.name}. Edit that, or use another name.`,
  );
}

/** Checks the draft, and publishes it if it passes. The draft stays, for the next version. */
export async function publishDraft(
  services: Services,
  user: User,
  draft: Draft,
  options: PublishOptions,
): Promise<DraftPublication> {
  const { store, stopping } = services;
  requireRevision(draft, options.revision);
  const ownerId = (await ownerFor(store.read, user, draft, options.forEverybody)) ?? undefined;
  const report = await runCheck(services, user, draft, options);
  const check = outcomeOf(draft, report);
  if (!report.passed || !report.version) return { ...check, published: null };
  if (stopping.aborted || options.signal?.aborted) {
    throw new Refusal(503, 'The check was stopped, and nothing was published.', 5);
  }

  const { exercise, changed } = await publishVersion(store, report.version, {
    ownerId,
    publishedById: user.id,
    original: draft.original,
  });
  const [exerciseId, versionHash] = [exercise.id, exercise.currentHash];
  await store.write((tx) => tx.exerciseDraft.updateMany({ where: { id: draft.id }, data: { exerciseId } }));
  const published = {
    slug: exercise.slug,
    version: versionHash,
    number: (await listVersions(store.read, exercise)).length,
    changed,
    outdated: await countOutdated(store.read, {
      versionHash,
      scope: await resolveScope(store.read, user, exercise),
    }),
  };
  return { ...check, published };
}
