import type { CheckReport } from '../../grader/parent/check/report.ts';
import { validateExerciseSource } from '../../grader/parent/exercise/source.ts';
import type { ExerciseSource } from '../../grader/shared/exercise-version.ts';
import { InputError } from '../../grader/shared/input-error.ts';
import type { User } from '../base/identity/user.ts';
import { Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import type { Watcher } from '../base/watcher.ts';
import type { PublishReport } from './publish-report.ts';
import { publishVersion, slugOf, type Publisher } from './publish.ts';

/** An administrator publishes for everybody, as the command line does. An instructor's exercise is private. */
export function publisherFor(user: User): Publisher {
  if (user.role === 'student') throw new Refusal(403, 'Only an instructor or an administrator may publish.');
  return { publishedById: user.id, ...(user.role === 'instructor' && { ownerId: user.id }) };
}

function refuseNamesakes(sources: ExerciseSource[]): void {
  const slugs = sources.map(({ slug }) => slug);
  const repeated = slugs.find((slug, index) => slugs.indexOf(slug) !== index);
  if (repeated !== undefined) throw new InputError(`Two of the exercises are called ${repeated}.`);
}

/** Checks every exercise, and publishes them only if all pass. */
export async function checkAndPublish(
  { grader, store, stopping }: Services,
  publisher: Publisher,
  sources: ExerciseSource[],
  { dryRun, onProgress, signal }: Watcher & { dryRun?: boolean } = {},
): Promise<PublishReport> {
  for (const source of sources) validateExerciseSource(source);
  refuseNamesakes(sources);
  const checks: CheckReport[] = [];
  for (const source of sources) {
    checks.push(await grader.check(source));
    if (stopping.aborted || signal?.aborted)
      throw new Refusal(503, 'The check was stopped, and nothing was published.', 5);
    onProgress?.({ done: checks.length, total: sources.length });
  }

  const report: PublishReport = { passed: checks.every(({ passed }) => passed), exercises: [] };
  for (const { slug, passed, problems, version } of checks) {
    const checked = { slug, version: version?.hash ?? null, problems, submissions: 0 };
    if (!report.passed || !version) {
      report.exercises.push({ ...checked, outcome: passed ? 'held-back' : 'failed' });
      continue;
    }
    const stored = slugOf(slug, publisher.ownerId);
    const changed = dryRun
      ? (await store.read.exercise.count({ where: { slug: stored, currentHash: version.hash } })) === 0
      : (await publishVersion(store, version, publisher)).changed;
    report.exercises.push({
      ...checked,
      slug: stored,
      outcome: changed ? (dryRun ? 'would-publish' : 'published') : 'unchanged',
      submissions: await store.read.submission.count({ where: { exercise: { slug: stored } } }),
    });
  }
  return report;
}
