import * as z from 'zod/mini';
import type { ExerciseVersion } from '../../shared/exercise-version.ts';
import { InputError } from '../../shared/input-error.ts';
import type { Recording } from '../../shared/protocol/recording.ts';
import type { Replay } from '../../shared/replay.ts';
import type { Json } from '../../shared/values/type-spec.ts';
import { execute } from '../execution/execute.ts';
import type { Lanes } from '../execution/pool.ts';
import { runSpec } from '../execution/run-spec.ts';
import { createSuite } from '../execution/suite.ts';
import { formatCall } from '../exercise/call-text.ts';
import { structuresOf } from '../exercise/signature.ts';
import { orderOf, visibleTest } from '../exercise/spec-tests.ts';
import type { Finding } from '../judge/finding.ts';
import { explainHalt } from '../judge/halt-message.ts';
import { judgeCases } from '../judge/judge.ts';
import { shownOutput } from '../judge/output.ts';
import { inOneLine, judgeTest } from '../judge/spec-test.ts';
import { illustrate } from '../replay/pictures.ts';
import { ownCases } from '../run.ts';

const MAX_EARLIER_CALLS = 50;
const MAX_RECORDING_LENGTH = 3_000_000;

const index = z.int().check(z.gte(0));
const recording = z.object({
  steps: z.array(
    z.object({
      event: z.enum(['line', 'return']),
      line: index,
      stack: z.array(index),
      returned: z.optional(z.string()),
      picture: z.nullable(index),
      heap: index,
      outputLength: index,
    }),
  ),
  frames: z.array(
    z.object({
      name: z.string(),
      arguments: z.array(z.string()),
      line: index,
      variables: z.array(
        z.object({ name: z.string(), text: z.string(), node: z.optional(index), object: z.optional(index) }),
      ),
    }),
  ),
  scenes: z.array(
    z.object({
      snapshot: z.string(),
      ids: z.array(index),
      pointedCount: index,
      held: z.array(index),
      answer: z.optional(z.array(index)),
    }),
  ),
  heaps: z.array(z.object({ objects: z.array(index), subject: z.optional(index), pointed: z.array(index) })),
  objects: z.array(
    z.object({
      id: index,
      type: z.string(),
      entries: z.array(z.tuple([z.string(), z.union([index, z.string(), z.boolean(), z.null()])])),
      length: z.optional(index),
    }),
  ),
  truncated: z.boolean(),
});

function parseRecording(text = ''): Recording | undefined {
  try {
    const parsed = recording.parse(JSON.parse(text.slice(0, MAX_RECORDING_LENGTH)));
    const refersToWhatExists =
      parsed.steps.every(
        ({ stack, picture, heap }) =>
          heap < parsed.heaps.length &&
          stack.every((frame) => frame < parsed.frames.length) &&
          (picture ?? -1) < parsed.scenes.length,
      ) && parsed.heaps.every(({ objects }) => objects.every((at) => at < parsed.objects.length));
    return refersToWhatExists ? parsed : undefined;
  } catch {
    return undefined;
  }
}

export function emptyReplay(input: Json[], finding: Finding): Replay {
  return { ...finding, input, call: '', steps: [], frames: [], pictures: [], truncated: false, output: '' };
}

/** A spec declares no structure, so only the student's own are drawn. */
async function replayTest(
  lanes: Lanes,
  version: ExerciseVersion,
  text: string,
  input: Json[],
): Promise<Replay> {
  const testCase = visibleTest(version, input);
  const { runs, names } = await runSpec(lanes.answers, version, text, [orderOf(testCase, true)], {
    watch: 'replay',
  });
  const run = runs[0]!;
  const replay = {
    ...emptyReplay(input, inOneLine(judgeTest(version, run, names))),
    call: testCase.test!.name,
    output: shownOutput(run.output),
  };
  const recorded = parseRecording(run.seen);
  if (!recorded) return replay;
  // Code that the compiler added, such as a constructor for a class's fields, has no line.
  const steps = recorded.steps.filter(({ line }) => line > 0);
  return { ...replay, truncated: recorded.truncated, ...illustrate({ ...recorded, steps }, undefined) };
}

export async function replayText(
  lanes: Lanes,
  version: ExerciseVersion,
  text: string,
  input: Json[],
  earlier: Json[][],
): Promise<Replay> {
  if (version.spec) return replayTest(lanes, version, text, input);
  if (earlier.length > MAX_EARLIER_CALLS)
    throw new InputError(`A replay takes at most ${MAX_EARLIER_CALLS} earlier calls.`);
  const { signature } = version;
  const cases = await ownCases(lanes.author, version, [...earlier, input]);
  // Recording reads every node, so visits are not counted.
  const uncounted = cases.map((testCase) => ({ ...testCase, visits: undefined }));
  const suite = createSuite(version, [{ cases: uncounted, listen: true, patience: cases.length }]);
  const { groups, names } = await execute(lanes.answers, text, suite, { purpose: 'replay' });
  const { halt, outcomes, output, extra } = groups[0]!;

  const [finding] = halt
    ? [explainHalt(halt, signature, names)]
    : await judgeCases(lanes.author, version, cases.slice(-1), outcomes.slice(-1));
  const replay = {
    ...emptyReplay(input, finding!),
    call: formatCall(signature, input),
    output: shownOutput(output),
  };
  const recorded = parseRecording(extra);
  if (!recorded) return replay;
  const { truncated } = recorded;
  const structures = structuresOf(signature);
  const reader = structures.find(({ allowsSharing }) => allowsSharing) ?? structures[0];
  return { ...replay, truncated, ...illustrate(recorded, reader) };
}
