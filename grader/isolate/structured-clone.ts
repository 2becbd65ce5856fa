import { isObject, type Fields } from '../shared/values/fields.ts';
import { meter } from './meter.ts';

/** As in browsers for the kinds of value that exercises use: copies are plain, and keep cycles and sharing. */
export function structuredClone<T>(value: T): T {
  const copies = new Map<object, object>();

  function copyOf(item: unknown): unknown {
    if (typeof item === 'function' || typeof item === 'symbol') {
      throw new TypeError(`structuredClone cannot copy a ${typeof item}.`);
    }
    if (!isObject(item)) return item;
    if (!copies.has(item)) copies.set(item, emptyLike(item));
    return copies.get(item);
  }

  const result = copyOf(value);
  // A Map's iterator also visits entries added on the way, so this needs no recursion.
  for (const [original, copy] of copies) {
    if (original instanceof Map) {
      for (const [key, item] of original) (copy as Map<unknown, unknown>).set(copyOf(key), copyOf(item));
    } else if (original instanceof Set) {
      for (const item of original) (copy as Set<unknown>).add(copyOf(item));
    } else {
      for (const key of Object.keys(original)) (copy as Fields)[key] = copyOf((original as Fields)[key]);
    }
  }
  meter.fuel -= copies.size;
  return result as T;
}

function emptyLike(object: object): object {
  if (Array.isArray(object)) return new Array<unknown>(object.length);
  if (object instanceof Date) return new Date(object.getTime());
  return object instanceof Map ? new Map() : object instanceof Set ? new Set() : {};
}
