import { bare, BuiltinMap, BuiltinSet, keys, mapSet, setAdd } from '../isolate/intrinsics.ts';
import { nodeClasses } from '../structures/classes.ts';
import type { Cell, Fields, Shape, Snapshot, Special } from './format.ts';

const classes = bare({ ...nodeClasses });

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
  if (typeof cell === 'number') {
    const remainder = cell % 2;
    return remainder === 0 ? cell / 2 : remainder === 1 ? objects[cell >> 1] : cell;
  }
  return cell === null || typeof cell !== 'object' ? cell : specialValue(cell);
}

function specialValue(special: Special): unknown {
  if (special[0] === 'undefined') return undefined;
  if (special[0] === 'number') return +special[1];
  return special[0] === 'bigint' ? BigInt(special[1]) : Symbol(special[1]);
}

function create(type: string): object {
  const NodeClass = classes[type];
  if (NodeClass) return new NodeClass();
  return type === 'Array' ? [] : type === 'Map' ? new BuiltinMap() : type === 'Set' ? new BuiltinSet() : {};
}

function empty(object: object): object {
  if (Array.isArray(object)) object.length = 0;
  else if (object instanceof Map || object instanceof Set) object.clear();
  else for (const key of keys(object)) delete (object as Fields)[key];
  return object;
}

function fill(object: object, shape: Shape, rows: Cell[], start: number, end: number, all: object[]): void {
  const type = shape[0];
  if (shape.length > 1) {
    for (let at = start; at < end; at++)
      (object as Fields)[shape[at - start + 1]!] = cellValue(rows[at]!, all);
  } else if (type === 'Array') {
    for (let at = start; at < end; at++) (object as unknown[])[at - start] = cellValue(rows[at]!, all);
  } else if (type === 'Map') {
    const map = object as Map<unknown, unknown>;
    for (let at = start; at < end; at += 2)
      mapSet(map, cellValue(rows[at]!, all), cellValue(rows[at + 1]!, all));
  } else {
    for (let at = start; at < end; at++) setAdd(object as Set<unknown>, cellValue(rows[at]!, all));
  }
}

/** Makes the objects of a valid snapshot, without recursion. */
export function revive(snapshot: Snapshot, { handed, expose }: ReviveOptions): Revived {
  const { 0: rootCells, 1: shapes, 2: changed, 3: rows } = snapshot;
  const objects: object[] = bare(handed ? handed.slice() : []);
  const exposed: object[] = expose ? bare([]) : objects;
  const firstNew = objects.length;

  for (let at = 0, row = 0; at < rows.length; at += 2 + (rows[at + 1] as number), row++) {
    if (row < changed.length) continue;
    const type = shapes[rows[at] as number]![0];
    const object = (objects[objects.length] = create(type));
    if (expose) exposed[exposed.length] = type in classes ? expose(object) : object;
  }
  for (let at = 0, row = 0; at < rows.length; row++) {
    const end = at + 2 + (rows[at + 1] as number);
    const object =
      row < changed.length ? empty(objects[changed[row]!]!) : objects[firstNew + row - changed.length]!;
    fill(object, shapes[rows[at] as number]!, rows, at + 2, end, exposed);
    at = end;
  }

  const roots: unknown[] = bare([]);
  for (let index = 0; index < rootCells.length; index++) roots[index] = cellValue(rootCells[index]!, exposed);
  return { roots, objects, exposed };
}
