// For feedback on a visible test: what code that was compiled for a replay, a probe or the repair search calls.
import { bare } from '../../shared/intrinsics.ts';
import type { Observations } from '../../shared/protocol/observations.ts';
import type { Plan } from '../../shared/protocol/orders.ts';
import { PICKS } from '../../shared/protocol/repair.ts';
import type { TestOrder, Watch } from '../../shared/protocol/spec.ts';
import { globals } from '../globals.ts';
import { sharing } from '../libraries.ts';
import { meter } from '../meter.ts';
import { FieldWatch } from '../probe/fields.ts';
import { beginLoop, RepeatWatch } from '../probe/repeats.ts';
import { isNodeOf } from '../replay/brief.ts';
import { privateReaders, type PrivateReader } from '../replay/fields.ts';
import { Recorder } from '../replay/recorder.ts';

/** A spec declares no structure, so a node is known by its usual links. */
const NODE_FIELDS = ['next', 'left', 'right', 'children'];

export interface Watcher {
  /** Before the submission loads. */
  prepare?(order: TestOrder): void;
  /** Once it has. */
  begin?(): void;
  report?(): string;
}

function recording(): Watcher {
  // With no nodes of the exercise's, all that the code links count as its own, and are drawn.
  const plan = { nodeFields: [], signature: {} } as unknown as Plan;
  let recorder: Recorder | undefined;
  const tracing = Object.assign(meter, {
    topLevel: [],
    privates: (at: number, read: PrivateReader) => privateReaders.set(at, read),
    called: (...values: Parameters<Recorder['called']>) =>
      recorder?.called(...values) ?? { name: values[0], arguments: [] },
    line: (...values: Parameters<Recorder['line']>) => (recorder?.line(...values), values[0]),
    returned: (...values: Parameters<Recorder['returned']>) => (recorder?.returned(...values), values[3]),
  });
  return {
    begin: () => (recorder = new Recorder(plan, { roots: [], objects: [] }, tracing.topLevel)),
    report: () => recorder?.toText() ?? '',
  };
}

function probing(plan: Plan): Watcher {
  const [fields, repeats] = [new FieldWatch(), new RepeatWatch(isNodeOf(plan))];
  Object.assign(meter, {
    field: (...values: Parameters<FieldWatch['see']>) => (fields.see(...values), values[0]),
    called: (...values: Parameters<RepeatWatch['called']>) => repeats.called(...values),
    loop: beginLoop,
    turn: (...values: Parameters<RepeatWatch['turn']>) => repeats.turn(...values),
    sign: (_sign: string, value: unknown) => value,
  });
  return {
    report: () =>
      JSON.stringify({ ...fields.report(), ...repeats.report(), signs: [] } satisfies Observations),
  };
}

function picking(): Watcher {
  let picks = {};
  sharing.instances = bare({});
  // The script holds pieces of the reference, which the student's code must not read.
  Function.prototype.toString = () => 'function () {}';
  Object.defineProperty(globals, PICKS, { get: () => picks });
  return { prepare: (order) => (picks = Object.fromEntries(order.picks ?? [])) };
}

export function createWatcher(kind: Watch): Watcher {
  return { replay: recording, probe: probing, edits: picking }[kind]({ nodeFields: NODE_FIELDS } as Plan);
}
