import { isObject } from '../../shared/values/fields.ts';
import type { Json, TypeSpec } from '../../shared/values/type-spec.ts';

function partType(type: TypeSpec, key: string | number): TypeSpec {
  if (type.kind === 'tuple') return type.of[key as number] ?? type;
  if (type.kind === 'record') return type.fields[key] ?? type;
  // In a structure's notation every value, however deep, is of the one type.
  return type.kind === 'array' || type.kind === 'iterable' ? type.of : type;
}

function inner(type: TypeSpec): TypeSpec {
  return type.kind === 'nullable' || type.kind === 'optional' ? inner(type.of) : type;
}

function byValue(a: { item: Json; text: string }, b: { item: Json; text: string }): number {
  if (typeof a.item === 'number' && typeof b.item === 'number') return a.item - b.item;
  return a.text < b.text ? -1 : a.text > b.text ? 1 : 0;
}

/** The one way to write a value among those that count as equal. */
export function canonical(whole: TypeSpec, value: Json): Json {
  const type = inner(whole);
  if (type.kind === 'structure' || !isObject(value)) return value;
  if (!Array.isArray(value)) {
    return Object.fromEntries(
      Object.entries(value).map(([key, field]) => [key, canonical(partType(type, key), field)]),
    );
  }
  const items = value.map((item: Json, index) => canonical(partType(type, index), item));
  if (!('unordered' in type && type.unordered)) return items;
  return items
    .map((item) => ({ item, text: JSON.stringify(item) }))
    .sort(byValue)
    .map(({ item }) => item);
}

function equal(whole: TypeSpec, a: Json | undefined, b: Json | undefined): boolean {
  const type = inner(whole);
  if (typeof a === 'number' && typeof b === 'number') {
    const number = type.kind === 'structure' ? type.of : type;
    const tolerance = (number.kind === 'number' && number.tolerance) || 0;
    return Math.abs(a - b) <= tolerance * Math.max(1, Math.abs(a));
  }
  if (!isObject(a) || !isObject(b)) return a === b;
  const [keys, other] = [Object.keys(a), b as Record<string, Json>];
  return (
    Array.isArray(a) === Array.isArray(b) &&
    keys.length === Object.keys(b).length &&
    keys.every((key) => equal(partType(type, key), (a as Record<string, Json>)[key], other[key]))
  );
}

/** Compares notations as the type says: exactly, in any order, or within a tolerance. */
export function sameValue(type: TypeSpec, expected: Json, actual: Json): boolean {
  return equal(type, canonical(type, expected), canonical(type, actual));
}
