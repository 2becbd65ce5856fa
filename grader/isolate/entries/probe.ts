import type { Observations, Sign } from '../../shared/protocol/observations.ts';
import { isObject } from '../../shared/values/fields.ts';
import { output } from '../console.ts';
import { meter } from '../meter.ts';
import { FieldWatch } from '../probe/fields.ts';
import { beginLoop, RepeatWatch } from '../probe/repeats.ts';
import { SameCallWatch } from '../probe/same-calls.ts';
import { isNodeOf } from '../replay/brief.ts';
import { createRuntime } from '../student/runtime.ts';

// It shares the student's built-ins, so tampering with them spoils only that student's diagnosis.

let isNode: (value: unknown) => boolean;
/** Made anew for each case, so that they tell of the last. The signs are those of all cases. */
let watches: { fields: FieldWatch; repeats: RepeatWatch; sameCalls: SameCallWatch } | undefined;
const seen = new Set<Sign>();

const shows: Record<Sign, (value: unknown) => boolean> = {
  'orders an object': isObject,
  'equates an object': (value) => isObject(value) && !isNode(value),
  'loses a result': (value) => value !== undefined,
  'assigns in vain': () => true,
  'goes through nothing': (value) => Array.isArray(value) && value.length === 0,
};

/** What probed code calls, beside the meter's own. */
Object.assign(meter, {
  field: (...values: Parameters<FieldWatch['see']>) => (watches?.fields.see(...values), values[0]),
  calling(line: number, lastArgument: unknown): unknown {
    if (watches) watches.sameCalls.line = line;
    return lastArgument;
  },
  called(depth: number, id: number, name: string, names: string[], values: unknown[]): void {
    watches?.sameCalls.called(depth, id, name, values);
    watches?.repeats.called(depth, id, name, names, values);
  },
  loop: beginLoop,
  turn: (...values: Parameters<RepeatWatch['turn']>) => watches?.repeats.turn(...values),
  sign(sign: Sign, value: unknown): unknown {
    if (watches && shows[sign](value)) seen.add(sign);
    return value;
  },
});

export default createRuntime({
  prepare(runner, plan) {
    isNode = isNodeOf(plan);
    // A driver may load another instance in the middle of a case.
    let paused: typeof watches;
    runner.onSwitch = (instance) => {
      paused = watches ?? paused;
      watches = instance && paused;
    };
    runner.onInput = () => {
      output.text = '';
      watches = {
        fields: new FieldWatch(),
        repeats: new RepeatWatch(isNode),
        sameCalls: new SameCallWatch(isNode),
      };
    };
  },
  collect() {
    try {
      const { fields, repeats, sameCalls } = watches!;
      return JSON.stringify({
        ...fields.report(),
        ...repeats.report(),
        repeat: sameCalls.report(),
        signs: [...seen],
      } satisfies Observations);
    } catch {
      // The module did not load, or a value has a getter, which may no longer run.
      return '';
    }
  },
});
