import { bare, BuiltinMap, BuiltinSet, keys, mapSet, setAdd } from '../intrinsics.ts';
import { classOf } from '../structures/own-classes.ts';
import type { Fields } from '../values/fields.ts';
import type { Cell, Snapshot, Special } from './format.ts';

export interface Revived {
  roots: unknown[];
  /** By id: those handed in, then the new ones. */
  objects: object[];
  /** What references to each object hold: the object itself, or its stand-in. */
  exposed: object[];
}

export interface ReviveOptions {
  /** The objects that the snapshot's first ids refer to. Those that it lists as changed are changed in place. */
  handed?: readonly object[];
  /** Puts a stand-in in front of each node. */
  expose?: (node: object) => object;
}

export function cellValue(cell: Cell, objects: readonly object[]): unknown {
  if (typeof cell !== 'number') return cell === null || typeof cell !== 'object' ? cell : specialValue(cell);
  if ((cell | 0) === cell) return cell & 1 ? objects[cell >> 1] : cell >> 1;
  return cell % 2 === 0 ? cell / 2 : cell;
}

export function rootsOf({ 0: cells }: Snapshot, objects: readonly object[]): unknown[] {
  const roots: unknown[] = bare([]);
  for (let index = 0; index < cells.length; index++) roots[index] = cellValue(cells[index]!, objects);
  return roots;
}

function specialValue(special: Special): unknown {
  if (special[0] === 'undefined') return undefined;
  if (special[0] === 'number') return +special[1];
  return special[0] === 'bigint' ? BigInt(special[1]) : Symbol(special[1]);
}

function create(type: string): object {
  const NodeClass = classOf(type);
  if (NodeClass) return new NodeClass();
  return type === 'Array' ? [] : type === 'Map' ? new BuiltinMap() : type === 'Set' ? new BuiltinSet() : {};
}

function empty(object: object): object {
  if (Array.isArray(object)) object.length = 0;
  else if (object instanceof Map || object instanceof Set) object.clear();
  else for (const key of keys(object)) delete (object as Fields)[key];
  return object;
}

function fillCollection(object: object, type: string, values: unknown[], start: number, end: number): void {
  for (let at = start; at < end; at++) {
    if (type === 'Array') (object as unknown[])[at - start] = values[at];
    else if (type === 'Map') mapSet(object as Map<unknown, unknown>, values[at], values[++at]);
    else setAdd(object as Set<unknown>, values[at]);
  }
}

/** Makes the objects of a valid snapshot, without recursion. It is used up: its rows then hold values, not cells. */
export function revive(snapshot: Snapshot, { handed, expose }: ReviveOptions): Revived {
  const { 1: shapes, 2: changed, 3: rows } = snapshot;
  const objects: object[] = bare(handed ? handed.slice() : []);
  const exposed: object[] = expose ? bare([]) : objects;
  const firstNew = objects.length;

  for (let at = 0, row = 0; at < rows.length; at += 2 + (rows[at + 1] as number), row++) {
    if (row < changed.length) continue;
    const type = shapes[rows[at] as number]![0];
    const object = (objects[objects.length] = create(type));
    if (expose) exposed[exposed.length] = classOf(type) ? expose(object) : object;
  }
  const values: unknown[] = rows;
  for (let at = 0, row = 0; at < rows.length; row++) {
    const shape = shapes[rows[at] as number]!;
    const start = at + 2;
    const end = start + (rows[at + 1] as number);
    const object =
      row < changed.length ? empty(objects[changed[row]!]!) : objects[firstNew + row - changed.length]!;
    const hasFields = shape.length > 1;
    // This is most of the cost of a large case and runs unoptimised, so the usual cells take no call.
    for (at = start; at < end; at++) {
      let value = values[at];
      if (value !== null) {
        const isSmall = typeof value === 'number' && (value | 0) === value;
        const cell = value as number;
        values[at] = value = !isSmall ? cellValue(cell, exposed) : cell & 1 ? exposed[cell >> 1] : cell >> 1;
      }
      if (hasFields) (object as Fields)[shape[at - start + 1]!] = value;
    }
    if (!hasFields) fillCollection(object, shape[0], values, start, end);
  }

  return { roots: rootsOf(snapshot, exposed), objects, exposed };
}
