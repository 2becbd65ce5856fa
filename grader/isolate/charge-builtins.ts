import { apply, isArray } from '../shared/intrinsics.ts';
import type { Fields } from '../shared/values/fields.ts';
import { meter } from './meter.ts';

type Cost = (self: unknown, result: unknown) => number;

function lengthOf(value: unknown): number {
  if (typeof value === 'string' || isArray(value)) return value.length;
  return value instanceof Map || value instanceof Set ? value.size : 0;
}

const ofSelf: Cost = (self) => lengthOf(self);
const ofResult: Cost = (_self, result) => lengthOf(result);
const untilFound: Cost = (self, index) => (index === -1 ? lengthOf(self) : (index as number) + 1);

// Built-ins that take a callback are already counted by its calls. `shift` is left free: engines make it
// cheap on the small queues that these exercises use, and charging it would call every usual BFS quadratic.
const costs: [owner: object, names: string[], cost: Cost][] = [
  [Array.prototype, ['slice', 'concat', 'flat', 'flatMap', 'toReversed', 'toSpliced', 'with'], ofResult],
  [Array.prototype, ['includes', 'lastIndexOf', 'reverse', 'join', 'fill', 'unshift', 'splice'], ofSelf],
  [Array.prototype, ['indexOf'], untilFound],
  [Array, ['from'], ofResult],
  [JSON, ['stringify'], ofResult],
  [Object, ['keys', 'values', 'entries'], ofResult],
];

/** Makes spreading and the linear built-ins cost a step for each item. */
export function chargeBuiltins(): void {
  for (const [owner, names, cost] of costs) {
    for (const name of names) {
      const builtin = (owner as Fields)[name] as () => unknown;
      (owner as Fields)[name] = function (this: unknown, ...values: unknown[]): unknown {
        const result: unknown = apply(builtin, this, values);
        meter.fuel -= cost(this, result);
        return result;
      };
    }
  }
  Object.assign(meter, {
    spreading(value: unknown): unknown {
      meter.fuel -= lengthOf(value);
      return value;
    },
  });
}
