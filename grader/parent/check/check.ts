import pMap from 'p-map';
import type { ExerciseSource, ExerciseVersion } from '../../shared/exercise-version.ts';
import { buildVersion } from '../build/build.ts';
import type { Lane } from '../execution/pool.ts';
import { ExerciseError, type Problem } from '../exercise/problem.ts';
import { filesOf, programOf } from '../exercise/programs.ts';
import { blaming, CheckerFailure } from '../judge/checker.ts';
import { gradeText } from '../score-source.ts';
import { answerTasks } from './answers.ts';
import { explainSurvivors, listMutations, mutantName, mutate, withoutGivenCode } from './mutation.ts';
import type { CheckProgress, CheckReport } from './report.ts';
import { gradingOnce, scoresOf } from './scores.ts';
import { warningsOn } from './warnings.ts';

/** Builds again with another `Math.random` and another time, which no exercise may depend on. */
async function findUnsteadiness(author: Lane, version: ExerciseVersion): Promise<Problem[]> {
  const again = await buildVersion(author, version, true).catch((error: unknown) => {
    if (!(error instanceof ExerciseError)) throw error;
  });
  if (again?.hash === version.hash) return [];
  const index = version.files['exercise.ts']!.split('\n').findIndex((line) =>
    /Math\.random|\bDate\b/.test(line),
  );
  const message =
    'Two builds of the exercise differ. Use the `random` that is passed in, not Math.random or the clock.';
  return [{ file: 'exercise.ts', line: Math.max(index, 0) + 1, message }];
}

export async function checkExercise(
  author: Lane,
  source: ExerciseSource,
  jobs: number,
  onProgress?: (progress: CheckProgress) => void,
): Promise<CheckReport> {
  let version: ExerciseVersion | null = null;
  let scoring: Pick<CheckReport, 'warnings' | 'scores'> = { warnings: [], scores: null };
  const report = (problems: Problem[], mutation: CheckReport['mutation'] = null): CheckReport => ({
    slug: source.slug,
    passed: problems.length === 0,
    problems,
    ...scoring,
    mutation,
    version,
  });

  function stage<T>(name: CheckProgress['stage'], tasks: (() => Promise<T>)[]): Promise<T[]> {
    let done = 0;
    const tell = (): void => onProgress?.({ stage: name, done: done++, total: tasks.length });
    tell();
    return pMap(tasks, (task) => task().finally(tell), { concurrency: jobs + 1 });
  }

  try {
    const ignored: Problem[] = [];
    const build = (): Promise<ExerciseVersion> =>
      buildVersion(author, source, false, (warning) => ignored.push(warning));
    const built = (version = (await stage('building', [build]))[0]!);
    const grade = gradingOnce(author, built);
    const [unsteady, answers] = await Promise.all([
      findUnsteadiness(author, built),
      stage('answers', answerTasks(author, built, grade)),
    ]);
    const problems = [...unsteady, ...answers.filter((problem) => problem !== undefined)];
    const scores = await scoresOf(author, built, grade);
    scoring = { warnings: [...ignored, ...(await warningsOn(author, built, scores, grade))], scores };
    // Mutants of a reference that fails would all be caught, for nothing.
    const ofReference = filesOf(built, 'solution.ts').map(({ origin }) => origin);
    if (problems.some(({ file }) => ofReference.includes(file))) return report(problems);

    const reference = programOf(built, 'solution.ts');
    const mutations = withoutGivenCode(built, reference, await listMutations(author, reference));
    const results = await stage(
      'mutants',
      mutations.map((mutation) => async () => {
        const grading = gradeText({ answers: author, author }, built, mutate(reference, mutation));
        return (await blaming(mutantName(reference, mutation), grading)).verdict;
      }),
    );
    const explained = explainSurvivors(
      reference,
      mutations.filter((_, index) => results[index] === 'accepted'),
    );
    const total = results.filter((verdict) => verdict !== 'compile-error').length;
    const { survivors } = explained;
    // A spec is brought in as it is, so what it misses is advice.
    (built.spec ? scoring.warnings : problems).push(...explained.problems);
    return report(problems, {
      total,
      caught: total - survivors.length,
      survivors,
    });
  } catch (error) {
    if (!(error instanceof ExerciseError)) throw error;
    return report([error instanceof CheckerFailure ? await error.explain() : error.problem]);
  }
}
