import * as z from 'zod/mini';
import type { ExerciseSource, ExerciseVersion } from '../../shared/exercise-version.ts';
import { limits } from '../../shared/limits.ts';
import type { SandboxEvent } from '../../shared/protocol/jobs.ts';
import { NESTED_TOO_DEEPLY } from '../../shared/protocol/nested-too-deeply.ts';
import { SPEC_FILE, type SpecTask, type TestOrder, type Watch } from '../../shared/protocol/spec.ts';
import { verdicts } from '../../shared/result.ts';
import { ExerciseError } from '../exercise/problem.ts';
import type { Halt } from './execute.ts';
import { useProcess, type Lane } from './pool.ts';
import { SandboxFault, type Ending } from './process.ts';

/** Enough for a test to use up its steps. */
const MILLISECONDS_PER_TEST = 40;
/** Each test that runs out of time or memory costs a process, so the tests after this many get its verdict. */
const MAX_LOST_PROCESSES = 4;

const count = z.int().check(z.gte(0));
const stop = z.object({
  verdict: z.enum(verdicts.filter((verdict) => verdict !== 'accepted' && verdict !== 'grader-error')),
  message: z.string().check(z.maxLength(4000)),
  location: z.optional(z.object({ line: count, column: count })),
  specLine: z.optional(count),
});
const testRun = z.object({
  stop: z.optional(stop),
  tests: z.array(
    z.object({ path: z.array(count), titles: z.array(z.string()), isSkipped: z.boolean(), line: count }),
  ),
  missing: z.array(z.string()),
  isOfLoading: z.optional(z.literal(true)),
  steps: z.number(),
  loadSteps: z.number(),
  loadOutput: z.string(),
  output: z.string(),
  seen: z.optional(z.string()),
});

/** A test has passed when it has no `stop`. */
export type TestRun = z.infer<typeof testRun>;

export interface SpecRun {
  /** One for each order. */
  runs: TestRun[];
  /** The top-level functions and classes of the source. */
  names: string[];
  hasTryOutCode: boolean;
}

function halted(stop: Halt, isOfLoading?: true): TestRun {
  const nothing = { tests: [], missing: [], steps: 0, loadSteps: 0, loadOutput: '', output: '' };
  return { ...nothing, stop: stop as TestRun['stop'], isOfLoading };
}

/** Throws ExerciseError when the spec itself does not compile. */
async function perform(
  lane: Lane,
  { slug, files }: ExerciseSource,
  task: SpecTask,
  cpuMilliseconds: number,
): Promise<{ events: SandboxEvent[]; ending: Ending }> {
  return useProcess(lane, async (process) => {
    const events: SandboxEvent[] = [];
    const job = { kind: 'spec', spec: files[SPEC_FILE]!, ...task } as const;
    const ending = await process.perform(job, cpuMilliseconds, (event) => events.push(event));
    const fault = events.find((event) => event.type === 'stopped')?.stop;
    if (fault)
      throw new ExerciseError(slug, {
        file: SPEC_FILE,
        line: fault.location?.line ?? 1,
        message: fault.message,
      });
    if (ending === 'crashed' && events.length > 0) throw new SandboxFault('A sandbox process crashed.');
    return { events, ending };
  });
}

/** Has a sandbox process read the spec. The reply is untrusted. Throws ExerciseError. */
export async function askOfSpec(
  lane: Lane,
  exercise: ExerciseSource,
  task: Exclude<SpecTask, { task: 'run' }>,
): Promise<unknown> {
  const [reply] = (await perform(lane, exercise, task, 5 * limits.cpuMilliseconds)).events;
  if (reply?.type === 'reply') return JSON.parse(reply.text);
  const file = task.task === 'outline' ? SPEC_FILE : 'solution.ts';
  throw new ExerciseError(exercise.slug, { file, line: 1, message: NESTED_TOO_DEEPLY });
}

/** Runs tests of the exercise's spec on a source, in order, each with a new instance of both. */
export async function runSpec(
  lane: Lane,
  exercise: ExerciseSource & Pick<ExerciseVersion, 'spec' | 'rules'>,
  source: string,
  orders: TestOrder[],
  {
    watch,
    cpuMilliseconds = exercise.spec!.cpuMilliseconds,
  }: { watch?: Watch; cpuMilliseconds?: number } = {},
): Promise<SpecRun> {
  const runs: TestRun[] = [];
  const allowsLibraries = exercise.rules.libraries ?? false;
  let names: string[] = [];
  let hasTryOutCode = false;
  for (let lost = 0; runs.length < orders.length; lost++) {
    const left = orders.slice(runs.length);
    const allowed = lost > 0 ? cpuMilliseconds / 2 : cpuMilliseconds + MILLISECONDS_PER_TEST * left.length;
    const task = { task: 'run', source, orders: left, watch, allowsLibraries } as const;
    const { events, ending } = await perform(lane, exercise, task, allowed);
    const [first] = events;
    if (first?.type === 'compiled') {
      ({ names, hasTryOutCode } = first);
      for (const event of events.slice(1, left.length + 1))
        if (event.type === 'reply') runs.push(testRun.parse(JSON.parse(event.text)));
    } else {
      const { message, location } = first?.type === 'compile-error' ? first : { message: NESTED_TOO_DEEPLY };
      runs.push(halted({ verdict: 'compile-error', message, location }, true));
    }
    if (runs.length < orders.length && !runs.at(-1)?.isOfLoading) {
      if (ending === 'done') throw new SandboxFault('A sandbox process left tests out.');
      runs.push(halted({ verdict: ending === 'out-of-time' ? 'time-limit' : 'memory-limit', message: '' }));
      if (lost + 1 < MAX_LOST_PROCESSES) continue;
    }
    while (runs.length < orders.length) runs.push(runs.at(-1)!);
  }
  return { runs, names, hasTryOutCode };
}
