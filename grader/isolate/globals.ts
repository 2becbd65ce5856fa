import { construct, defineProperty, getPrototypeOf, keys } from '../shared/intrinsics.ts';
import { providedClasses } from '../shared/structures/classes.ts';
import type { Fields } from '../shared/values/fields.ts';
import { guardBulkAllocation } from './bulk-guards.ts';
import { createConsole } from './console.ts';
import { structuredClone } from './structured-clone.ts';

export const globals = globalThis as Fields;

const { imul } = Math;
const { deleteProperty } = Reflect;
let frozenTime = Date.UTC(2024, 0, 1);
let randomState = 0;

/** Each runs code that the meter has not seen, or tells the time, or shows when garbage is collected. */
const removed = [
  'WebAssembly',
  'SharedArrayBuffer',
  'Atomics',
  'WeakRef',
  'FinalizationRegistry',
  'Temporal',
];

function provide(owner: object, name: string, value: unknown): void {
  defineProperty(owner, name, { value, writable: true, configurable: true, enumerable: false });
}

function refuseCodeFromText(): never {
  throw new EvalError('eval and the Function constructor are not available here.');
}

function seededRandom(): number {
  randomState = (imul(randomState, 1664525) + 1013904223) | 0;
  return (imul(randomState ^ (randomState >>> 15), 0x2c1b3c6d) >>> 0) / 2 ** 32;
}

function stopTheClock(): void {
  const RealDate = Date;
  function FrozenDate(...values: unknown[]): unknown {
    if (!new.target) return new RealDate(frozenTime).toString();
    return construct(RealDate, values.length > 0 ? values : [frozenTime], new.target);
  }
  FrozenDate.prototype = RealDate.prototype;
  Object.assign(FrozenDate, { now: () => frozenTime, parse: RealDate.parse, UTC: RealDate.UTC });
  provide(RealDate.prototype, 'constructor', FrozenDate);
  provide(globals, 'Date', FrozenDate);
  provide(globals, 'performance', { now: () => 0 });
  delete (Intl as Fields).DateTimeFormat;
}

export function installGlobals(): void {
  for (const name of removed) delete globals[name];
  for (const sample of [function () {}, function* () {}, async function () {}, async function* () {}]) {
    provide(getPrototypeOf(sample) as object, 'constructor', refuseCodeFromText);
  }
  refuseCodeFromText.prototype = Function.prototype;
  provide(globals, 'Function', refuseCodeFromText);
  provide(globals, 'eval', refuseCodeFromText);
  provide(globals, 'console', createConsole());
  provide(globals, 'structuredClone', structuredClone);
  provide(Math, 'random', seededRandom);
  stopTheClock();
  guardBulkAllocation();
  for (const name in providedClasses) provide(globals, name, providedClasses[name]);
}

/** Drops what code put on the global object, as by assigning to a name that it never declared. */
export function resetGlobals(): void {
  randomState = 1;
  const added = keys(globals);
  for (let index = 0; index < added.length; index++) deleteProperty(globals, added[index]!);
}

/** Another `Math.random` and another time, to find out whether an exercise depends on them. */
export function disturbChance(): void {
  randomState = 2;
  frozenTime += 123_456_789_123;
}
