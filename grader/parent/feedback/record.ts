import * as z from 'zod/mini';
import type { Picture } from '../../shared/drawing/picture.ts';
import { sketch } from '../../shared/drawing/sketch.ts';
import type { ExerciseVersion } from '../../shared/exercise-version.ts';
import { InputError } from '../../shared/input-error.ts';
import type { RecordedScene, Recording } from '../../shared/protocol/recording.ts';
import type { Replay } from '../../shared/replay.ts';
import { unpack } from '../../shared/snapshot/pack.ts';
import { parseSnapshot } from '../../shared/snapshot/parse.ts';
import type { Structure } from '../../shared/structures/structure.ts';
import type { Json } from '../../shared/values/type-spec.ts';
import { execute } from '../execution/execute.ts';
import type { Lanes } from '../execution/pool.ts';
import { runSpec } from '../execution/run-spec.ts';
import { createSuite } from '../execution/suite.ts';
import { formatCall } from '../exercise/call-text.ts';
import { structuresOf } from '../exercise/signature.ts';
import { orderOf, visibleTest } from '../exercise/spec-tests.ts';
import type { Finding } from '../judge/finding.ts';
import { isNode } from '../judge/flaws.ts';
import { explainHalt } from '../judge/halt-message.ts';
import { judgeCases } from '../judge/judge.ts';
import { shownOutput } from '../judge/output.ts';
import { inOneLine, judgeTest } from '../judge/spec-test.ts';
import { ownCases } from '../run.ts';

const MAX_EARLIER_CALLS = 50;
const MAX_RECORDING_LENGTH = 2_000_000;

const index = z.int().check(z.gte(0));
const recording = z.object({
  steps: z.array(
    z.object({
      event: z.enum(['line', 'return']),
      line: index,
      stack: z.array(index),
      returned: z.optional(z.string()),
      picture: z.nullable(index),
      outputLength: index,
    }),
  ),
  frames: z.array(
    z.object({
      name: z.string(),
      arguments: z.array(z.string()),
      line: index,
      variables: z.array(z.object({ name: z.string(), text: z.string(), node: z.optional(index) })),
    }),
  ),
  scenes: z.array(z.object({ snapshot: z.string(), ids: z.array(index), pointedCount: index })),
  truncated: z.boolean(),
});

function parseRecording(text = ''): Recording | undefined {
  try {
    const parsed = recording.parse(JSON.parse(text.slice(0, MAX_RECORDING_LENGTH)));
    const refersToWhatExists = parsed.steps.every(
      ({ stack, picture }) =>
        stack.every((frame) => frame < parsed.frames.length) && (picture ?? -1) < parsed.scenes.length,
    );
    return refersToWhatExists ? parsed : undefined;
  } catch {
    return undefined;
  }
}

function draw(reader: Structure, { snapshot, ids, pointedCount }: RecordedScene): Picture {
  const parsed = parseSnapshot(snapshot, []);
  const { roots: found, objects } = parsed ? unpack(parsed) : { roots: [], objects: [] };
  const roots = reader.settle ? found.map(reader.settle) : found;
  const idsByObject = new Map(objects.map((object, at) => [object, ids[at] ?? 0]));
  const keep = roots.slice(roots.length - pointedCount).filter(isNode);
  return sketch({ reader, roots, keep, idOf: (node) => idsByObject.get(node) ?? 0 });
}

export function emptyReplay(input: Json[], finding: Finding): Replay {
  return { ...finding, input, call: '', steps: [], frames: [], pictures: [], truncated: false, output: '' };
}

/** A spec declares no structure, so nothing is drawn. */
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
  const { steps = [], frames = [], truncated = false } = parseRecording(run.seen) ?? {};
  return {
    ...emptyReplay(input, inOneLine(judgeTest(version, run, names))),
    call: testCase.test!.name,
    output: shownOutput(run.output),
    // Code that the compiler added, such as a constructor for a class's fields, has no line.
    steps: steps.filter(({ line }) => line > 0).map((step) => ({ ...step, picture: null })),
    frames,
    truncated,
  };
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
  const { scenes, ...rest } = recorded;
  const structures = structuresOf(signature);
  const reader = structures.find(({ allowsSharing }) => allowsSharing) ?? structures[0];
  return { ...replay, ...rest, pictures: reader ? scenes.map((scene) => draw(reader, scene)) : [] };
}
