import { createHash } from 'node:crypto';
import { availableParallelism } from 'node:os';
import pMap from 'p-map';
import type { ExerciseVersion } from '../../shared/exercise-version.ts';
import { InputError } from '../../shared/input-error.ts';
import type { GradeResult } from '../../shared/result.ts';
import { Grader } from '../grader.ts';
import { unrunResult } from '../judge/result.ts';
import { resolveExercise } from '../resolve-exercise.ts';
import { studentView } from '../student-view.ts';
import { isFolder, submissionFinder } from './find-all.ts';
import { holdsCode } from '../source/listed-file.ts';
import { wantedBy } from '../source/choose-file.ts';
import type { Source } from '../source/open-source.ts';
import type { HandedIn } from './read-program.ts';
import { openInput, type GradeInput } from './open-input.ts';
import { downloadsFor, ownDownloadsIn, submissionsOf } from './own-download.ts';
import type { Submission } from './student-work.ts';
import type { SubmissionResult } from './submission-result.ts';

export interface GradeOptions {
  /** Leave out the hint, the diagnosis, the counterexample and the growth, which is much faster. Default: false. */
  scoresOnly?: boolean;
  /** Keep the failing case of each hidden group and the repair, and tell the cause of a fault. Not for students. Default: false. */
  showHidden?: boolean;
  /** Take each folder or zip for the work of one student, and grade only the exercise's file. Default: false. */
  oneStudent?: boolean;
  /** How many submissions run at once. Default: one for each core. */
  jobs?: number;
  onProgress?: (progress: { done: number; total: number }) => void;
  /** Told of files that were skipped, and of doubts about whose work a file is. */
  onNotice?: (notice: string) => void;
}

function hashOf(source: Source): string {
  if (typeof source === 'object' && 'files' in source)
    return (
      hashOf(JSON.stringify([source.entry, source.files.map(({ path, text }) => [path, hashOf(text)])])) + '/'
    );
  return createHash('sha256').update(source).digest('base64');
}

async function gradeAll(
  grader: Grader,
  version: ExerciseVersion,
  submissions: Submission[],
  { scoresOnly, showHidden, onProgress }: GradeOptions,
): Promise<SubmissionResult[]> {
  async function gradeSource(source: Source): Promise<GradeResult> {
    const score = await grader.grade(version, source);
    const result = scoresOnly ? score : { ...score, ...(await grader.explain(version, source, score)) };
    return showHidden ? result : { ...studentView(result), timing: result.timing };
  }

  const bySource = new Map<string, Promise<GradeResult>>();
  function gradeOnce(content: HandedIn): Promise<GradeResult> | GradeResult {
    if ('unreadable' in content) {
      return unrunResult(version, { verdict: 'unreadable', message: content.unreadable });
    }
    const hash = hashOf(content.source);
    const result = bySource.get(hash) ?? gradeSource(content.source);
    bySource.set(hash, result);
    return result;
  }

  let done = 0;
  return pMap(
    submissions,
    async ({ read, ...origin }) => {
      const result = await gradeOnce(read());
      done += 1;
      onProgress?.({ done, total: submissions.length });
      return { ...origin, ...result };
    },
    // Well above the number of sandboxes, since copies of a source wait here without keeping one busy.
    { concurrency: 8 * grader.jobs },
  );
}

/**
 * Grades submissions against a bundled exercise (by slug) or an exercise's folder. Gives one result a submission, in
 * the order of `inputs` and then of paths. A bad submission gets a verdict; a missing or refused input, an InputError.
 */
export async function grade(
  exercise: string,
  inputs: GradeInput | readonly GradeInput[],
  options: GradeOptions = {},
): Promise<SubmissionResult[]> {
  const { jobs = availableParallelism(), onNotice: notify = (): void => {} } = options;
  if (!Number.isInteger(jobs) || jobs < 1) throw new InputError('jobs must be a whole number from 1 up.');

  const opened = await pMap([inputs].flat(), (input) => openInput(input, notify), { concurrency: 1 });
  const sources = opened.reduce(
    (sum, input) => sum + ('files' in input ? input.files.filter(holdsCode).length : 1),
    0,
  );
  const grader = new Grader({
    jobs: Math.max(1, Math.min(jobs, sources)),
    onFault: (cause) => {
      if (options.showHidden) notify(`A fault of the grader: ${String(cause)}`);
    },
  });
  try {
    // The sandboxes start while the exercise is read. If they can't, each result says so.
    grader.warm().catch(() => {});
    const paths = [inputs].flat().filter((input) => typeof input === 'string');
    const version = await resolveExercise(grader, exercise, paths, notify);
    const findIn = submissionFinder(paths, { ...wantedBy(version), notify }, options.oneStudent);
    const submissions = opened.flatMap((input) => {
      const downloads = isFolder(input) && !options.oneStudent ? ownDownloadsIn(input, notify) : [];
      if (downloads.length === 0) return findIn(input);
      return downloadsFor(downloads, version, notify).flatMap((download) => submissionsOf(download, notify));
    });
    if (submissions.length === 0) throw new InputError('Found no submissions to grade.');
    // Loaded now, while the sandboxes are still starting.
    if (!options.scoresOnly) await import('../feedback/explain.ts');
    return await gradeAll(grader, version, submissions, options);
  } finally {
    await grader.close();
  }
}
