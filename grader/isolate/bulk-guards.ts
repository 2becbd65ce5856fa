import { apply } from '../shared/intrinsics.ts';
import { limits } from '../shared/limits.ts';
import type { Fields } from '../shared/values/fields.ts';
import { meter } from './meter.ts';

const BYTES_PER_ITEM = 8;

type ItemCount = (self: unknown, first: unknown) => unknown;

function lengthOf(value: unknown): unknown {
  return (value as Fields | null | undefined)?.length;
}

const guards: [owner: object, name: string, items: ItemCount][] = [
  [Array.prototype, 'fill', lengthOf],
  [Array, 'from', (_self, source) => lengthOf(source)],
  [String.prototype, 'split', (text, separator) => (separator === '' ? lengthOf(text) : 0)],
];

/**
 * These make a huge array in one call, and would race the memory ceiling against the CPU backstop. Refusing what
 * cannot fit gives one verdict on every machine, at once. It is no defence: the parent's limits are.
 */
export function guardBulkAllocation(): void {
  for (const [owner, name, items] of guards) {
    const builtin = (owner as Fields)[name] as () => unknown;
    (owner as Fields)[name] = function (this: unknown, ...values: unknown[]): unknown {
      if ((items(this, values[0]) as number) > limits.heapBytes / BYTES_PER_ITEM)
        meter.halt('memory-limit', '');
      return apply(builtin, this, values) as unknown;
    };
  }
}
