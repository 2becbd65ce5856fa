// Taken before any submitted code runs, since it may replace whatever is reachable from its globals.
// Code that shares an isolate with a submission uses these, index loops and operators, and no other built-in.

type Uncurried<This, Args extends unknown[], Result> = (self: This, ...args: Args) => Result;

function uncurry<This, Args extends unknown[], Result>(
  method: (this: This, ...args: Args) => Result,
): Uncurried<This, Args, Result> {
  return Function.prototype.call.bind(method) as Uncurried<This, Args, Result>;
}

/* eslint-disable @typescript-eslint/unbound-method -- unbinding them is the point */
export const { keys, getPrototypeOf, setPrototypeOf, hasOwn, defineProperty } = Object;
export const { apply, construct } = Reflect;
export const { isArray } = Array;
export const { isView } = ArrayBuffer;
export const { isInteger, isFinite } = Number;
export const { parse, stringify } = JSON;
export const iteratorKey: typeof Symbol.iterator = Symbol.iterator;
export const BuiltinMap = Map;
export const BuiltinSet = Set;
export const mapPrototype = Map.prototype;
export const setPrototype = Set.prototype;
export const promisePrototype = Promise.prototype;
export const inherits = uncurry<object, [object], boolean>(Object.prototype.isPrototypeOf);
export const mapGet: <K, V>(map: Map<K, V>, key: K) => V | undefined = uncurry(Map.prototype.get);
export const mapSet: <K, V>(map: Map<K, V>, key: K, value: V) => void = uncurry(Map.prototype.set);
export const mapEach = uncurry<object, [(value: unknown, key: unknown) => void], void>(Map.prototype.forEach);
export const setAdd: <T>(set: Set<T>, value: T) => void = uncurry(Set.prototype.add);
export const setHas: <T>(set: Set<T>, value: T) => boolean = uncurry(Set.prototype.has);
export const setEach = uncurry<object, [(value: unknown) => void], void>(Set.prototype.forEach);
export const slice = uncurry<string, [number, number?], string>(String.prototype.slice);
/* eslint-enable @typescript-eslint/unbound-method */

/** Without a prototype, no inherited setter or `toJSON` can see or change what it holds. */
export function bare<T extends object>(value: T): T {
  return setPrototypeOf(value, null) as T;
}
