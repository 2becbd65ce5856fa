import type { ExerciseVersion, TestCase } from '../../shared/exercise-version.ts';
import { InputError } from '../../shared/input-error.ts';
import type { TestOrder } from '../../shared/protocol/spec.ts';
import type { Json } from '../../shared/values/type-spec.ts';

export const NO_OWN_INPUT = 'This exercise is graded by Jest tests, so it runs only on its visible tests.';

export function visibleTests({ groups }: ExerciseVersion): TestCase[] {
  return groups.flatMap(({ hidden, cases }) => (hidden ? [] : cases));
}

/** A test's input is its number. Throws InputError for any but a visible test's. */
export function visibleTest(version: ExerciseVersion, input: Json[]): TestCase {
  const found = visibleTests(version).find((each) => input.length === 1 && each.input[0] === input[0]);
  if (!found) throw new InputError(NO_OWN_INPUT);
  return found;
}

export function orderOf({ test, steps }: TestCase, listen = false): TestOrder {
  return { tests: [...(test!.after ?? []), { path: test!.path, steps }], listen };
}
