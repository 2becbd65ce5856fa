import type { ExerciseVersion } from '../../shared/exercise-version.ts';
import { SPEC_FILE } from '../../shared/protocol/spec.ts';
import type { SpecRun } from '../execution/run-spec.ts';
import type { Problem } from '../exercise/problem.ts';

export function skippedTests({ spec }: ExerciseVersion): Problem[] {
  const message = 'A test that is marked `skip` or `todo` is left out. Remove the mark to have it graded.';
  return (spec?.skipped ?? []).map((line) => ({ file: SPEC_FILE, line, message }));
}

/** Why a right answer has too little room, if it takes more than this share of a test's steps. */
export function overBudgetInSpec(
  { groups }: ExerciseVersion,
  { runs }: SpecRun,
  share: number,
): string | undefined {
  const tests = groups.flatMap(({ cases }) => cases);
  const index = tests.findIndex(({ steps }, at) => runs[at]!.steps > steps * share);
  if (index < 0) return undefined;
  const { test, steps } = tests[index]!;
  return `It takes ${runs[index]!.steps} steps on "${test!.name}", more than a quarter of the ${steps} allowed. Give the test a group with more \`steps\`, or make it smaller.`;
}
