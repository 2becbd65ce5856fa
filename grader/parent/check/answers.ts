import { entryNamesOf } from '../../shared/callables.ts';
import type { ExerciseVersion } from '../../shared/exercise-version.ts';
import type { GradeResult } from '../../shared/result.ts';
import { cut } from '../../shared/values/preview.ts';
import { runnableProgram } from '../authors-program.ts';
import { execute, type Execution } from '../execution/execute.ts';
import type { Lane } from '../execution/pool.ts';
import { createSuite } from '../execution/suite.ts';
import { mistakesOf } from '../exercise/mistakes.ts';
import { lineOf, type Problem } from '../exercise/problem.ts';
import { placeInFolder, programOf, readProgram } from '../exercise/programs.ts';
import { rightAnswersOf } from '../exercise/right-answers.ts';
import { blaming } from '../judge/checker.ts';
import { judgeExecution } from '../score-source.ts';
import { judgeEveryTest, runEveryTest } from '../score-spec.ts';
import type { GradeSource } from './scores.ts';
import { overBudgetInSpec } from './spec-advice.ts';

export type Task = () => Promise<Problem | undefined>;

const SHARE_OF_BUDGET = 1 / 4;

function describeFailure(result: GradeResult): { message: string; line?: number } {
  const { name, failure } = result.groups.find(({ verdict }) => verdict !== 'accepted')!;
  const { message, location } = failure ?? result;
  const call = failure ? `, on ${cut(failure.call.replaceAll('\n', '; '), 200)}` : '';
  return { message: `It gets ${result.verdict} in "${name}"${call}: ${message}`, line: location?.line };
}

function overBudget({ groups }: ExerciseVersion, execution: Execution): string | undefined {
  for (const [group, { name, cases }] of groups.entries()) {
    for (const [index, outcome] of execution.groups[group]!.outcomes.entries()) {
      const budget = cases[index]!.steps;
      if (!('answer' in outcome) || outcome.steps! <= budget * SHARE_OF_BUDGET) continue;
      return `It takes ${outcome.steps} steps on case ${index + 1} of "${name}", more than a quarter of the ${budget} allowed. Raise the budget, or make the case smaller.`;
    }
  }
  return undefined;
}

/** A task for each program in the folder: right ones must pass with room to spare, and wrong ones must fail. */
export function answerTasks(author: Lane, version: ExerciseVersion, grade: GradeSource): Task[] {
  const counting = createSuite(
    version,
    version.groups.map(({ cases }) => ({ cases, countSteps: true })),
  );
  const problem = (file: string, message: string, line?: number): Problem => ({
    ...(line === undefined
      ? { file, line: lineOf(version, file, '', entryNamesOf(version.signature)[0]) }
      : placeInFolder(version, file, line)),
    message,
  });

  async function gradeCounting(text: string): Promise<[result: GradeResult, overBudget: string | undefined]> {
    if (version.spec) {
      const run = await runEveryTest(author, version, text);
      return [judgeEveryTest(version, run), overBudgetInSpec(version, run, SHARE_OF_BUDGET)];
    }
    const execution = await execute(author, text, counting);
    const result = await judgeExecution({ author, answers: author }, version, text, execution);
    return [result, overBudget(version, execution)];
  }

  async function mustPass(file: string): ReturnType<Task> {
    const [result, tooSlow] = await gradeCounting(await runnableProgram(author, version, file));
    if (result.verdict !== 'accepted') {
      const { message, line } = describeFailure(result);
      return problem(file, `A right answer must get full marks. ${message}`, line);
    }
    return tooSlow ? problem(file, tooSlow) : undefined;
  }

  async function mustFail(file: string): ReturnType<Task> {
    const result = await grade(programOf(version, file));
    if (result.score === result.maxScore)
      return problem(file, 'It gets full marks, and must not. Add a case that it fails.');
    const neverRan =
      result.groups.every(({ failure }) => !failure) && /compile-error|missing-function/.test(result.verdict);
    return neverRan
      ? problem(file, `It must run before it can fail. ${result.message}`, result.location?.line)
      : undefined;
  }

  const task =
    (file: string, run: typeof mustPass): Task =>
    async () => {
      const decoded = readProgram(version, file);
      return 'unreadable' in decoded ? problem(file, decoded.unreadable, 1) : blaming(file, run(file));
    };
  const mistakes = mistakesOf(version);
  return [
    ...rightAnswersOf(version).map((file) => task(file, mustPass)),
    ...['starter.ts', ...mistakes.flatMap(({ files }) => files)].map((file) => task(file, mustFail)),
    ...mistakes
      .filter(({ hint }) => hint === '')
      .map(
        ({ files }) =>
          () =>
            Promise.resolve(
              problem(files[0]!, "A mistake must open with a comment, which is the student's hint.", 1),
            ),
      ),
  ];
}
