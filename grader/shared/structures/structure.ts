import { InputError } from '../input-error.ts';
import { isObject, type Fields } from '../values/fields.ts';
import type { Json, TypeSpec } from '../values/type-spec.ts';
import type { NodeReader } from './node-reader.ts';

/** Checks or writes a node's value, or else the `extra` field that is named. */
export type Convert<From, To> = (from: From, extra?: { name: string; type: TypeSpec }) => To;

/** One kind of structure. Its notation is the JSON in which people type and read it. */
export interface Structure extends NodeReader {
  noun: string;
  /** The fields of its nodes. */
  fields: string[];
  valueField: string;
  /** The nodes that it makes, the root first. `first` are those of the first argument. Throws InputError. */
  build(notation: Json, value: Convert<Json, unknown>, first?: Fields[]): Fields[];
  /** What code is handed, where that is not the first node that was made. */
  rootOf?(notation: Json, first: Fields[]): Fields | undefined;
  /** An answer's root, once whatever stands for null in it has been replaced by null. */
  settle?: (root: unknown) => unknown;
  /** The notation of a structure in which `findFlaw` finds nothing. */
  write(root: Fields | null, value: Convert<unknown, Json>): Json;
  /** What is wrong with one node, beyond where its links lead. */
  flawOf?(node: Fields): string | undefined;
  /** The first field that does not agree with the shape, in a structure that is otherwise sound. */
  staleField?(root: Fields): { node: Fields; field: string; wanted: number } | undefined;
  /** Smaller structures, each a little different. */
  shrink(notation: Json): Json[];
}

/** The nodes that the links of the shape lead to. */
export function childrenOf(reader: NodeReader, node: object): Fields[] {
  return reader
    .links(node)
    .flatMap(({ role, target }) => (role !== 'back' && isObject(target) ? [target] : []));
}

/** Each node once, in the order in which notations write them. */
export function nodesFrom(reader: NodeReader, root: unknown): Fields[] {
  const nodes = new Set(isObject(root) ? [root] : []);
  for (const node of nodes) for (const child of childrenOf(reader, node)) nodes.add(child);
  return [...nodes];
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
