import type { ExerciseSource } from '../../grader/shared/exercise-version.ts';
import { requireAuthor } from '../authoring/authors.ts';
import type { User } from '../base/identity/user.ts';
import type { Services } from '../base/services.ts';
import type { Watcher } from '../base/watcher.ts';
import { resolveScope } from '../submissions/regrade-scope.ts';
import { compareWithVersion } from './compare.ts';
import { findPendingRunId, newerVersionRefusal, PendingRun } from './pending-run.ts';
import { requireRegradeRight, type RegradeLimit } from './permissions.ts';
import type { RegradeReport } from './report.ts';
import { summarize } from './summary.ts';

export interface RegradeOptions extends Watcher, RegradeLimit {
  dryRun?: boolean;
  /** An unpublished exercise to try in place of the newest version. That is always a dry run. */
  against?: ExerciseSource;
  /** Apply nothing if a score would fall. */
  failOnDrop?: boolean;
  /** Refuse unless this is the hash of the newest version, so that what is applied is what was previewed. */
  version?: string;
}

/**
 * Grades an exercise's stored submissions against its newest version. A real run changes every grade at once or
 * none, and carries on from an interrupted one. With no user it acts for whoever runs the command line.
 */
export async function regrade(
  services: Services,
  user: User | undefined,
  slug: string,
  options: RegradeOptions = {},
): Promise<RegradeReport> {
  const { store, grader, versions } = services;
  const { dryRun, against, failOnDrop, onProgress, signal } = options;
  const { exercise, limit } = await requireRegradeRight(store.read, user, slug, options);
  if (against && user) requireAuthor(user);
  if (options.version !== undefined && options.version !== exercise.currentHash) throw newerVersionRefusal();
  const version = await (against ? grader.build(against) : versions.get(exercise.currentHash));

  for (;;) {
    const scope = await resolveScope(store.read, user, exercise, limit);
    const target = { scope, versionHash: version.hash };
    const runId = await findPendingRunId(store.read, target);
    const run = dryRun || against ? undefined : new PendingRun(services, target, { id: runId, user, limit });
    const watching = { runId, onResult: run?.add, onProgress, signal };
    const comparison = await compareWithVersion(services, scope, version, watching);
    const report = (outcome: RegradeReport['outcome'], run: number | null = null): Promise<RegradeReport> =>
      summarize(
        store.read,
        user,
        { exercise, scope, limit },
        { ...comparison, version: version.hash, outcome, run },
      );

    if (!run) return report('dry-run');
    await run.save();
    if (failOnDrop && comparison.changed.some(({ direction }) => direction === 'down'))
      return report('held-back');
    const applied = await run.apply();
    // Another turn grades only what came in or changed meanwhile.
    if (applied !== 'overtaken') return report(applied === null ? 'nothing-to-do' : 'applied', applied);
  }
}
