import type { TestCase } from '../../shared/exercise-version.ts';
import { runnableProgram } from '../authors-program.ts';
import { execute } from '../execution/execute.ts';
import type { Lane } from '../execution/pool.ts';
import { createSuite } from '../execution/suite.ts';
import { rightAnswersOf } from '../exercise/right-answers.ts';
import type { Judged } from '../judge/judge.ts';

const MOST_STEPS = 1e9;
const ROOM_TO_SPARE = 2;

/**
 * Gives each case that has a budget of steps as many free items for built-ins, so that an answer which was within
 * the budget is not pushed over by modest use of them. Where the author's own right answers need more, it is more.
 */
export async function allowForBuiltins(author: Lane, exercise: Judged, budgeted: TestCase[]): Promise<void> {
  if (budgeted.length === 0) return;
  const cases = budgeted.map(({ packed, expected }) => ({
    packed,
    expected,
    steps: MOST_STEPS,
    fresh: true,
  }));
  const counting = createSuite(exercise, [{ cases, countSteps: true }]);
  for (const testCase of budgeted) testCase.freeItems = testCase.steps;
  for (const file of rightAnswersOf(exercise)) {
    const options = { purpose: 'charged', cpuMilliseconds: 10_000 } as const;
    const program = await runnableProgram(author, exercise, file);
    const { outcomes } = (await execute(author, program, counting, options)).groups[0]!;
    outcomes.forEach((outcome, index) => {
      const testCase = budgeted[index]!;
      if ('answer' in outcome)
        testCase.freeItems = Math.max(testCase.freeItems!, ROOM_TO_SPARE * outcome.steps!);
    });
  }
}
