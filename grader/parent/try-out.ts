import type { ExerciseVersion } from '../shared/exercise-version.ts';
import { placer, lineIn } from '../shared/project/text.ts';
import type { GradeResult, RunResult } from '../shared/result.ts';
import { execute, type Execution, type Halt } from './execution/execute.ts';
import type { Lane } from './execution/pool.ts';
import type { SpecRun } from './execution/run-spec.ts';
import { loadingOnly } from './execution/suite.ts';
import { explainHalt } from './judge/halt-message.ts';
import type { Pruned } from './leave-out.ts';

const STOPPED = 'Your try-out code stopped, which does not change the grade.';
const LEFT_OUT = 'A statement outside your functions was left out, so mend it first if the answer needs it.';
/** What one statement can be refused for. Leaving one out mends no other compile error. */
const REFUSED = /import|export|'await'|'with'/;

function describe(halt: Halt, version: ExerciseVersion, text: string): string {
  const { message, location } = explainHalt(halt, version.signature);
  return location ? `Line ${lineIn(placer(text)(location))}: ${message}` : message;
}

/** Runs a source's try-out code, in an isolate of its own. Gives what it printed, and why it stopped if it did. */
async function tryOutOutput(
  lane: Lane,
  version: ExerciseVersion,
  text: string,
  known?: Halt,
): Promise<string> {
  const run = (await execute(lane, text, loadingOnly(version))).groups[0]!;
  const halt = run.halt && run.halt.verdict !== 'missing-function' ? run.halt : known;
  if (!halt) return run.output;
  // Ahead of the rest, since an endless loop may have filled the output.
  const notice = `${STOPPED} ${describe(halt, version, text)}\n`;
  return run.output.length > 1000 ? notice + run.output : run.output + notice;
}

/** Time and memory run out for a whole group, so whether that was while loading does not show here. */
function mayNotHaveLoaded(ran: Execution | SpecRun): boolean {
  const isExhausting = (stop?: Halt): boolean => /^(time|memory)-limit$/.test(stop?.verdict ?? '');
  const halt =
    'groups' in ran
      ? ran.groups.find((group) => group.halt)?.halt
      : ran.runs.find((run) => run.isOfLoading || isExhausting(run.stop))?.stop;
  if (!halt || halt.verdict === 'missing-function') return false;
  return halt.verdict !== 'compile-error' || REFUSED.test(halt.message);
}

async function prune(lane: Lane, version: ExerciseVersion, text: string): Promise<Pruned | undefined> {
  return (await import('./leave-out.ts')).leaveOutFailures(lane, version, text);
}

/** The source as it is graded. A `result` of it may show that it is graded as it stands. */
export async function gradedText(
  lane: Lane,
  version: ExerciseVersion,
  text: string,
  result?: GradeResult,
): Promise<string> {
  if (result && !result.output.includes(STOPPED)) return text;
  return (await prune(lane, version, text))?.text ?? text;
}

/** Runs and judges a source, so that its try-out code is told of and changes nothing else. */
export async function despiteTryOutCode<
  Ran extends Execution | SpecRun,
  Result extends GradeResult | RunResult,
>(
  lane: Lane,
  version: ExerciseVersion,
  text: string,
  run: (text: string) => Promise<Ran>,
  judge: (ran: Ran, triedOut: string, text: string) => Result | Promise<Result>,
): Promise<Result> {
  const ran = await run(text);
  const pruned = mayNotHaveLoaded(ran) ? await prune(lane, version, text) : undefined;
  if (!pruned) return judge(ran, ran.hasTryOutCode ? await tryOutOutput(lane, version, text) : '', text);

  const triedOut = await tryOutOutput(lane, version, text, pruned.cause);
  const result = await judge(await run(pruned.text), triedOut, pruned.text);
  if (result.verdict === 'accepted') return result;
  // The answer fails without it, so it was no try-out code: its failure is the thing to show.
  if (pruned.setsUp) return judge(ran, '', text);
  return { ...result, message: `${result.message} ${LEFT_OUT} ${describe(pruned.cause, version, text)}` };
}
