// How many items each built-in goes through. Growth plots, budgets and the repair search all count by this table.
import {
  apply,
  getPrototypeOf,
  inherits,
  isArray,
  isView,
  keys,
  mapPrototype,
  setPrototype,
} from '../shared/intrinsics.ts';
import { isObject, type Fields } from '../shared/values/fields.ts';

export interface Call {
  self: unknown;
  values: unknown[];
  result: unknown;
  /** It ran a function of the program's own, whose calls the meter has counted. */
  calledBack: boolean;
}

export type Cost = (call: Call) => number;

const { ceil, log2, max, min } = Math;
/* eslint-disable @typescript-eslint/unbound-method -- they are applied to a value below */
const arrayIndexOf = Array.prototype.indexOf;
const stringIndexOf = String.prototype.indexOf;
/* eslint-enable @typescript-eslint/unbound-method */

/** The characters of a string, the items of a collection, or the fields of any other object. */
export function sizeOf(value: unknown): number {
  if (typeof value === 'string' || isArray(value) || isView(value)) return (value as string).length;
  if (!isObject(value)) return 0;
  const isCollection = inherits(mapPrototype, value) || inherits(setPrototype, value);
  return isCollection ? (value.size as number) : keys(value).length;
}

/** An index as arrays read it, where a negative one counts from the end. */
function placeIn(length: number, index: unknown, otherwise: number): number {
  if (typeof index !== 'number') return otherwise;
  return index < 0 ? max(0, length + index) : min(index, length);
}

const ofSelf: Cost = ({ self }) => sizeOf(self);
const ofResult: Cost = ({ result }) => sizeOf(result);
const ofArgument =
  (index: number): Cost =>
  ({ values }) =>
    sizeOf(values[index]);
const ofSelfAndArgument: Cost = ({ self, values }) => sizeOf(self) + sizeOf(values[0]);

const searching: Cost = ({ self, values, result }) => {
  const length = sizeOf(self);
  const indexOf = typeof self === 'string' ? stringIndexOf : arrayIndexOf;
  const found = (result === true ? apply(indexOf, self, values) : result) as number | false;
  return (found === false || found < 0 ? length : found + 1) - placeIn(length, values[1], 0);
};

const searchingBack: Cost = ({ self, values, result }) =>
  placeIn(sizeOf(self), values[1], sizeOf(self)) - max(0, result as number);

/** The items from its place on are moved. Taking from the front is as cheap as `shift`. */
const splicing: Cost = ({ self, values, result }) => {
  const before = sizeOf(self) + sizeOf(result) - max(0, values.length - 2);
  const start = placeIn(before, values[0], 0);
  return start === 0 && values.length < 3 ? sizeOf(result) : before - start;
};

const unlessCalledBack =
  (cost: Cost): Cost =>
  (call) =>
    call.calledBack ? 0 : cost(call);

const sorting = unlessCalledBack(({ self }) => sizeOf(self) * ceil(log2(sizeOf(self) + 1)));

// `shift` is free: engines make it cheap on small queues, and charging it would call every usual BFS quadratic.
const arrayCosts: [names: string, cost: Cost][] = [
  ['slice concat flat flatMap toReversed toSpliced with', ofResult],
  ['reverse join fill unshift copyWithin', ofSelf],
  ['indexOf includes', searching],
  ['lastIndexOf', searchingBack],
  ['splice', splicing],
  ['sort toSorted', sorting],
  ['set', ofArgument(0)],
  [
    'forEach map filter reduce reduceRight some every find findIndex findLast findLastIndex',
    unlessCalledBack(ofSelf),
  ],
];

const typedArray = getPrototypeOf(Int8Array) as { prototype: object };
const iteratorPrototype = getPrototypeOf(getPrototypeOf([].values())) as object;

export const builtinCosts: [owner: object, costs: [names: string, cost: Cost][]][] = [
  [Array.prototype, arrayCosts],
  [typedArray.prototype, arrayCosts],
  [Array, [['from', ofResult]]],
  [typedArray, [['from', ofResult]]],
  [
    String.prototype,
    [
      ['indexOf includes', searching],
      ['lastIndexOf', searchingBack],
      ['split replace replaceAll', ofSelf],
    ],
  ],
  [Map.prototype, [['forEach', unlessCalledBack(ofSelf)]]],
  [
    Set.prototype,
    [
      ['forEach', unlessCalledBack(ofSelf)],
      ['union symmetricDifference', ofSelfAndArgument],
      ['difference', ofSelf],
    ],
  ],
  [
    iteratorPrototype,
    [
      ['toArray', ofResult],
      ['drop', ({ values }) => (typeof values[0] === 'number' ? values[0] : 0)],
    ],
  ],
  [
    Object,
    [
      ['keys values entries getOwnPropertyNames fromEntries', ofResult],
      ['assign', ofArgument(1)],
    ],
  ],
  [Reflect, [['ownKeys', ofResult]]],
  [Function.prototype, [['apply', ofArgument(1)]]],
  [
    JSON,
    [
      ['stringify', ofResult],
      ['parse', ofArgument(0)],
    ],
  ],
  [globalThis, [['structuredClone', ofResult]]],
];

/** The characters that one try of a regular expression reads, from `from` on. All its other methods go through `exec`. */
export function matchingCost(pattern: RegExp, from: number, text: unknown, match: unknown): number {
  if (match) return (match as RegExpExecArray).index + sizeOf((match as Fields)[0]) - from;
  const { source } = pattern;
  const triesOnePlace =
    pattern.sticky || (source[0] === '^' && !pattern.multiline && apply(stringIndexOf, source, ['|']) < 0);
  return triesOnePlace ? 1 : sizeOf(text) - from;
}
