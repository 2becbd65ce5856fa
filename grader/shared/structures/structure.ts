import { InputError } from '../input-error.ts';
import type { Fields } from '../values/fields.ts';
import type { Json } from '../values/type-spec.ts';
import type { NodeReader } from './node-reader.ts';

/** One kind of structure. Its notation is the JSON in which people type and read it. */
export interface Structure extends NodeReader {
  noun: string;
  /** The fields of its nodes. */
  fields: string[];
  /** Nodes may be reached twice. */
  allowsCycles?: boolean;
  /** Its nodes, the root first; none when empty. `value` checks one node's value. Throws InputError. */
  build(notation: Json, value: (written: Json) => unknown): Fields[];
  /** The notation of a structure in which `findFlaw` finds nothing. */
  write(root: Fields | null, value: (held: unknown) => Json): Json;
  /** What is wrong with one node, beyond where its links lead. */
  flawOf?(node: Fields): string | undefined;
  /** Smaller structures, each a little different. */
  shrink(notation: Json): Json[];
}

export function expectArray(notation: Json | undefined, example: string): Json[] {
  if (!Array.isArray(notation)) throw new InputError(`write it as an array, such as ${example}`);
  return notation;
}

/** The array without its halves, and without each item. */
export function shorterArrays<T>(items: T[]): T[][] {
  const half = items.length >> 1;
  const halves = half > 1 ? [items.slice(0, half), items.slice(half)] : [];
  return [...halves, ...items.map((_, index) => items.filter((_, other) => other !== index))];
}

export function withoutTrailingNulls<T>(items: (T | null)[]): (T | null)[] {
  while (items.at(-1) === null) items.pop();
  return items;
}
