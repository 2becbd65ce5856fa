import { pMapIterable } from 'p-map';
import type { ExerciseVersion } from '../../grader/shared/exercise-version.ts';
import type { GradeResult } from '../../grader/shared/result.ts';
import { Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import type { Watcher } from '../base/watcher.ts';
import { listOutdated, readOutdated, readResult, type OutdatedSubmission } from '../submissions/outdated.ts';
import type { Scope } from '../submissions/regrade-scope.ts';
import { sourceText } from '../submissions/sources.ts';
import { changeOf, directionOf, subjectOf } from './changes.ts';
import { givingWayTo } from './give-way.ts';
import type { RegradeReport } from './report.ts';

export type Comparison = Pick<RegradeReport, 'changed' | 'errors' | 'graded' | 'resumed'>;

interface Options extends Watcher {
  /** The run whose stored gradings need not be made again. */
  runId?: number;
  onResult?: (submission: OutdatedSubmission, result: GradeResult) => Promise<void>;
}

/** Results that may wait in memory behind one slow submission. */
const mostAhead = 200;

/** Grades each outdated submission against a version, and sets the result beside its grade. It writes nothing. */
export async function compareWithVersion(
  { store, grader, queue, stopping }: Services,
  scope: Scope,
  version: ExerciseVersion,
  { runId, onResult, onProgress, signal }: Options,
): Promise<Comparison> {
  const outdated = await listOutdated(store.read, { scope, versionHash: version.hash });
  const comparison: Comparison = { changed: [], errors: [], graded: 0, resumed: 0 };

  async function* whenNobodyWaits(): AsyncGenerator<OutdatedSubmission> {
    const giveWay = givingWayTo(queue);
    for await (const submission of readOutdated(store.read, outdated, runId)) {
      if (submission.preparedId === undefined) await giveWay();
      yield submission;
    }
  }

  let previous: { sourceHash: string; result: Promise<GradeResult> } | undefined;
  function resultOf({ sourceHash, source, preparedId }: OutdatedSubmission): Promise<GradeResult> {
    if (preparedId !== undefined) comparison.resumed += 1;
    if (previous?.sourceHash === sourceHash) return previous.result;
    if (preparedId === undefined) comparison.graded += 1;
    const result =
      preparedId === undefined
        ? grader.grade(version, sourceText(source), { background: true })
        : readResult(store.read, preparedId);
    previous = { sourceHash, result };
    return result;
  }

  const concurrency = 8 * grader.jobs;
  const results = pMapIterable(
    whenNobodyWaits(),
    async (submission) => ({ submission, result: await resultOf(submission) }),
    { concurrency, backpressure: concurrency + mostAhead },
  );
  let done = 0;
  for await (const { submission, result } of results) {
    if (stopping.aborted || signal?.aborted) {
      throw new Refusal(
        503,
        'The regrade was stopped, and no grade has changed. Run it again to carry on.',
        5,
      );
    }
    await onResult?.(submission, result);
    const subject = subjectOf(submission, submission.assignmentIds, scope);
    if (result.score === null) {
      comparison.errors.push({ ...subject, message: result.message });
    } else if (directionOf(submission.grade, result) !== 'same') {
      const before = await readResult(store.read, submission.grade.gradingId);
      comparison.changed.push(changeOf(subject, before, result));
    }
    done += 1;
    onProgress?.({ done, total: outdated.length });
  }
  return comparison;
}
