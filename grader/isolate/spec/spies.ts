import type { Fields } from '../../shared/values/fields.ts';
import { globals } from '../globals.ts';

type Method = (...values: unknown[]) => unknown;

const { apply } = Reflect;

/**
 * Built-ins are frozen, so one that the spec spies on is replaced beforehand by a function that calls whatever a
 * holder has. Only the spec reaches the holder, and so the spy.
 */
const held = new Map<unknown, { holder: Fields; name: string; builtin: Method }>();

/** `path` is such as `Math.random`. One that names no built-in is left alone. */
export function allowSpying(path: string): void {
  const names = path.split('.');
  const name = names.pop()!;
  const owner = names.reduce<Fields | undefined>((object, key) => object?.[key] as Fields, globals);
  const builtin = owner?.[name] as Method;
  if (!owner || typeof builtin !== 'function') return;
  const holder = { [name]: builtin };
  owner[name] = function (this: unknown, ...values: unknown[]): unknown {
    return apply(holder[name]!, this, values);
  };
  held.set(owner[name], { holder, name, builtin });
}

export function removeSpies(): void {
  held.forEach(({ holder, name, builtin }) => (holder[name] = builtin));
}

/** The object on which Jest can put a spy for `object[name]`. */
export function spyable(object: Fields, name: string): Fields {
  if (typeof object !== 'object' && typeof object !== 'function') return object;
  const isInherited = object !== null && !Object.hasOwn(object, name);
  const method = Object.getOwnPropertyDescriptor(isInherited ? Object.getPrototypeOf(object) : object, name);
  // An array's `push`, say, is frozen where it comes from, which stops Jest from assigning to it.
  if (isInherited && method?.writable === false)
    Object.defineProperty(object, name, { ...method, writable: true, configurable: true });
  return held.get(method?.value)?.holder ?? object;
}

/** The spy itself, where the spec names the built-in. */
export function spyBehind(value: unknown): unknown {
  const spied = held.get(value);
  return spied ? spied.holder[spied.name] : value;
}
