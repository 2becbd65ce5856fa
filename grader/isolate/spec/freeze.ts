import type { Fields } from '../../shared/values/fields.ts';

const { defineProperty, freeze, getOwnPropertyDescriptor, getPrototypeOf } = Object;

/** Prototypes whose names ordinary code assigns on objects of its own, as in `this.name = 'FullError'`. */
const overridden = [
  Object,
  Function,
  Error,
  AggregateError,
  EvalError,
  RangeError,
  ReferenceError,
  SyntaxError,
  TypeError,
  URIError,
].map(({ prototype }) => prototype as object);

/** Built-ins that no global leads to. */
function unnamedBuiltins(): unknown[] {
  const { Iterator } = globalThis as unknown as { Iterator: { from(source: object): object } };
  const items = [].values() as unknown as { drop(count: number): object };
  return [
    function* () {},
    async function () {},
    async function* () {},
    items,
    items.drop(0),
    Iterator.from({ next: () => ({ done: true }) }),
    new Map().keys(),
    new Set().keys(),
    ''[Symbol.iterator](),
    ''.matchAll(/^/g),
  ].map((sample): unknown => getPrototypeOf(sample));
}

/** A frozen property also stops assignment to every object that inherits it. A setter does not. */
function allowOverriding(prototype: object, key: PropertyKey, value: unknown): void {
  defineProperty(prototype, key, {
    get: () => value,
    set(this: object, own: unknown) {
      if (this === prototype) throw new TypeError(`Cannot assign to read only property '${String(key)}'`);
      defineProperty(this, key, { value: own, writable: true, enumerable: true, configurable: true });
    },
  });
}

/** Freezes the global object and all that it or `others` lead to, so that no code can change what other code calls. */
export function freezeBuiltins(others: unknown[]): void {
  const found = new Set<unknown>([globalThis, ...unnamedBuiltins(), ...others]);
  for (const prototype of overridden) {
    for (const key of Reflect.ownKeys(prototype)) {
      const { value, writable } = getOwnPropertyDescriptor(prototype, key) as Fields;
      if (writable) allowOverriding(prototype, key, value);
      found.add(value);
    }
  }
  for (const object of found) {
    if (typeof object !== 'function' && (typeof object !== 'object' || object === null)) continue;
    found.add(getPrototypeOf(freeze(object)));
    for (const key of Reflect.ownKeys(object)) {
      const { value, get, set } = getOwnPropertyDescriptor(object, key) as Fields;
      found.add(value).add(get).add(set);
    }
  }
}
