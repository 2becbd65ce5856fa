// Run and replay: the student's code on inputs that are no secret, with nothing stored.
import { isDeepStrictEqual } from 'node:util';
import { parseTypedInput } from '../../grader/parent/exercise/typed-input.ts';
import type { FeedbackLevel } from '../../grader/parent/student-view.ts';
import type { ExerciseVersion } from '../../grader/shared/exercise-version.ts';
import type { Replay } from '../../grader/shared/replay.ts';
import type { Json } from '../../grader/shared/values/type-spec.ts';
import { feedbackLevels, requireOpenExercise } from '../access/exercise-access.ts';
import type { User } from '../base/identity/user.ts';
import { Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import type { Row } from '../base/store/store.ts';
import { presentRun, type RunView } from '../presentation/result.ts';
import { runUnstored } from '../submissions/run.ts';

/** An exercise that a user may work on now. */
export interface Practice {
  services: Services;
  user: User;
  exercise: Row.Exercise;
  version: ExerciseVersion;
  level: FeedbackLevel;
}

/** An author's draft can be run too, and is no stored exercise. */
type Runnable = Omit<Practice, 'exercise'>;

export interface Calls {
  input: Json[];
  earlier?: Json[][] | undefined;
}

export async function openPractice(services: Services, user: User, slug: string): Promise<Practice> {
  const exercise = await requireOpenExercise(services.store.read, user, slug);
  const version = await services.versions.get(exercise.currentHash);
  const level = (await feedbackLevels(services.store.read, user))(exercise.id);
  return { services, user, exercise, version, level };
}

export function exampleInputs({ groups }: ExerciseVersion): Json[][] {
  return groups.flatMap((group) => (group.hidden ? [] : group.cases.map(({ input }) => input)));
}

/** A run says what the reference answers, so any other input would be a way round "examples only". */
function requireAllowedInputs({ level, version }: Runnable, inputs: Json[][]): void {
  if (level !== 'examples-only') return;
  const examples = exampleInputs(version);
  if (inputs.every((input) => examples.some((example) => isDeepStrictEqual(example, input)))) return;
  throw new Refusal(403, 'Until grades are released, this exercise runs only on its examples.');
}

/** On the examples, unless an input was typed. */
export async function runCode(practice: Runnable, source: string, typed?: string): Promise<RunView> {
  const { services, user, version } = practice;
  const input = typed === undefined ? undefined : parseTypedInput(version.signature, typed);
  requireAllowedInputs(practice, input ? [input] : []);
  const run = await runUnstored(services, user, source, () => services.grader.run(version, source, input));
  return presentRun(run, version, input ? 'input' : 'examples');
}

export function replayCode(practice: Runnable, source: string, on: string | Calls): Promise<Replay> {
  const { services, user, version } = practice;
  const { input, earlier = [] }: Calls =
    typeof on === 'string' ? { input: parseTypedInput(version.signature, on) } : on;
  requireAllowedInputs(practice, [input, ...earlier]);
  return runUnstored(services, user, source, () => services.grader.replay(version, source, input, earlier));
}
