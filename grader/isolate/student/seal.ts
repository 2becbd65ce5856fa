// A driver or a callback shares its built-ins with the student's code, and so do the instances of that code. Frozen,
// they can neither mislead the author's code nor carry anything from one instance to another.
import { PICKS } from '../../shared/protocol/repair.ts';
import type { Fields } from '../../shared/values/fields.ts';
import { globals } from '../globals.ts';
import { provided } from './node-classes.ts';

const { defineProperty, freeze, getOwnPropertyDescriptor, getPrototypeOf } = Object;
const { ownKeys } = Reflect;
// eslint-disable-next-line @typescript-eslint/unbound-method -- the repair search replaces it
const { toString } = Function.prototype;

/** As in `Array.prototype.last = …` or `Math.clamp = …`. */
const EXTENSION = /(?<![\w$.])([A-Z]\w*)(\.prototype)?\.([A-Za-z_$][\w$]*)\s*(?:\?\?|\|\|)?=(?!=)/g;
/** Built-ins look for these on the values that they are given. */
const HOOKS = ['toJSON', 'then', 'next', 'return', 'throw', 'length', 'size'];

/** What stays open: whoever changes it must put it back. */
export interface Unsealed {
  /** Objects that may gain properties, and another prototype. */
  objects: object[];
  /** The values of the new members that the source gives to built-ins. */
  extensions: unknown[];
}

function isObjectLike(value: unknown): value is Fields {
  return typeof value === 'function' || (typeof value === 'object' && value !== null);
}

function giveOwn(object: object, key: PropertyKey, value: unknown): void {
  Reflect.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

/** A frozen property would forbid `this.name = …` on every object that inherits it. */
function allowOverriding(prototype: object, held: unknown[]): void {
  for (const key of ownKeys(prototype)) {
    const { value, writable } = getOwnPropertyDescriptor(prototype, key) as {
      value: unknown;
      writable?: boolean;
    };
    if (!writable) continue;
    held.push(value);
    defineProperty(prototype, key, {
      get: () => value,
      set(this: object, own: unknown) {
        if (this !== prototype) giveOwn(this, key, own);
      },
    });
  }
}

/** Right answers sometimes add a helper to a built-in. Each gets a place, whose value belongs to one instance. */
function allowExtensions(source: string): unknown[] {
  const values: unknown[] = [];
  for (const [, name, ofPrototype, key] of source.matchAll(EXTENSION)) {
    const global = globals[name!];
    const owner = ofPrototype && isObjectLike(global) ? global.prototype : global;
    if (!isObjectLike(owner) || owner === Object.prototype || key! in owner || HOOKS.includes(key!)) continue;
    const index = values.push(undefined) - 1;
    defineProperty(owner, key!, {
      get: () => values[index],
      set(this: object, value: unknown) {
        if (this === owner) values[index] = value;
        else giveOwn(this, key!, value);
      },
    });
  }
  return values;
}

/** No global leads to their prototypes. */
function hiddenBuiltins(): unknown[] {
  const segments = new Intl.Segmenter().segment('');
  const samples = [
    ...[[], '', new Map(), new Set(), segments].map((iterable: Iterable<unknown>) =>
      iterable[Symbol.iterator](),
    ),
    segments,
    ''.matchAll(/./g),
    ([].values() as unknown as { drop(count: number): object }).drop(0),
    (globals.Iterator as { from(iterator: object): object }).from({ next: () => ({ done: true }) }),
    function* () {},
    async function () {},
    async function* () {},
  ];
  return samples.map((sample): unknown => getPrototypeOf(sample));
}

/** Call it once, before any submitted code runs. */
export function sealBuiltins(submitted: object): Unsealed {
  const extensions = allowExtensions(Reflect.apply<object, [], string>(toString, submitted, []));
  const waiting = [globals, ...hiddenBuiltins()];
  const errors = [Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];
  const nodeClasses = Object.values(provided);
  for (const { prototype } of [Object, Function, ...errors, ...nodeClasses])
    allowOverriding(prototype as object, waiting);

  // Nodes that are handed in take on the methods of a node class that the student declares again.
  const open = new Set<object>([globals, ...nodeClasses.map((type) => type.prototype as object)]);
  const seen = new Set<unknown>();
  for (const object of waiting) {
    if (!isObjectLike(object) || seen.has(object)) continue;
    seen.add(object);
    waiting.push(getPrototypeOf(object));
    for (const key of ownKeys(object)) {
      // The repair search changes this global of its own between runs.
      if (object === globals && key === PICKS) continue;
      const property = getOwnPropertyDescriptor(object, key) as Fields;
      waiting.push(property.value, property.get, property.set);
      if (open.has(object))
        defineProperty(object, key, { configurable: false, ...('value' in property && { writable: false }) });
    }
    if (!open.has(object)) freeze(object);
  }
  return { objects: [...open], extensions };
}
