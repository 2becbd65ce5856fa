// Run and replay: the student's code on inputs that are no secret, with nothing stored.
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { NO_OWN_INPUT } from '../../grader/parent/exercise/spec-tests.ts';
import { parseTypedInput } from '../../grader/parent/exercise/typed-input.ts';
import type { FeedbackLevel } from '../../grader/parent/student-view.ts';
import type { ExerciseVersion } from '../../grader/shared/exercise-version.ts';
import { InputError } from '../../grader/shared/input-error.ts';
import type { Replay } from '../../grader/shared/replay.ts';
import type { Json } from '../../grader/shared/values/type-spec.ts';
import { isOnlyStaffOf, requireOpenExercise } from '../access/exercise-access.ts';
import { idField, type Context } from '../base/http/route.ts';
import type { User } from '../base/identity/user.ts';
import { Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import type { Row } from '../base/store/store.ts';
import type { SetExercise } from '../coursework/obligations.ts';
import { addressed, binding, takesWork, type Wanted } from '../coursework/rules/admission.ts';
import { feedbackAt, strictestFeedback } from '../coursework/rules/terms.ts';
import { presentRun, type RunView } from '../presentation/result.ts';
import { runUnstored } from '../submissions/run.ts';

/** An exercise that a user may work on now. */
export interface Practice {
  services: Services;
  user: User;
  exercise: Row.Exercise;
  version: ExerciseVersion;
  level: FeedbackLevel;
  /** The assignments that set it for this user as a student. */
  obligations: SetExercise[];
  /** What Submit is for. Undefined when it would count for several assignments. */
  purpose: Wanted;
}

/** `?assignment=ID` is an assignment's own workspace, and `?assignment=none` is practice. */
export const workspaceQuery = z.object({
  assignment: z.union([z.literal('none').transform(() => null), idField]).optional(),
});

export type WorkspaceContext = Context<{ slug: string }, z.output<typeof workspaceQuery>>;

/** An author's draft can be run too, and is no stored exercise. */
type Runnable = Pick<Practice, 'services' | 'user' | 'version' | 'level'>;

export interface Calls {
  input: Json[];
  earlier?: Json[][] | undefined;
}

export async function openPractice({
  services,
  user,
  params: { slug },
  query,
}: WorkspaceContext): Promise<Practice> {
  const db = services.store.read;
  const now = Date.now();
  // Staff who follow a student's link have nothing to hand in.
  const wanted =
    query.assignment && (await isOnlyStaffOf(db, user, query.assignment)) ? null : query.assignment;
  const { exercise, obligations } = await requireOpenExercise(db, user, slug, wanted, now);
  const meant = addressed(obligations, wanted, now);
  // Where nothing can be handed in, Run is practice, and so no way round another assignment's rules.
  const ruling = meant.some((each) => takesWork(each, now))
    ? meant
    : binding(obligations).filter(({ terms }) => terms.opensAt <= now);
  const shown =
    meant[0] ?? (obligations.every(({ isLeftBehind }) => isLeftBehind) ? obligations.at(-1) : undefined);
  return {
    services,
    user,
    exercise,
    version: await services.versions.get(shown?.item.keptHash ?? exercise.currentHash),
    level: strictestFeedback(ruling.map(({ terms }) => feedbackAt(terms, now))),
    obligations,
    purpose: meant.length > 1 ? undefined : (meant[0]?.assignmentId ?? null),
  };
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

function readTyped({ spec, signature }: ExerciseVersion, typed: string): Json[] {
  if (spec) throw new InputError(NO_OWN_INPUT);
  return parseTypedInput(signature, typed);
}

/** On the examples, unless an input was typed. */
export async function runCode(practice: Runnable, source: string, typed?: string): Promise<RunView> {
  const { services, user, version } = practice;
  const input = typed === undefined ? undefined : readTyped(version, typed);
  requireAllowedInputs(practice, input ? [input] : []);
  const run = await runUnstored(services, user, source, () => services.grader.run(version, source, input));
  return presentRun(run, version, input ? 'input' : 'examples');
}

export function replayCode(practice: Runnable, source: string, on: string | Calls): Promise<Replay> {
  const { services, user, version } = practice;
  const { input, earlier = [] }: Calls = typeof on === 'string' ? { input: readTyped(version, on) } : on;
  requireAllowedInputs(practice, [input, ...earlier]);
  return runUnstored(services, user, source, () => services.grader.replay(version, source, input, earlier));
}
