import { bare, keys, mapEach } from '../isolate/intrinsics.ts';
import type { Cell, Fields, Shape, Snapshot } from './format.ts';
import { cellValue, type Revived } from './revive.ts';
import type { SnapshotWriter } from './write.ts';

function contentsOf(map: object): unknown[] {
  const contents: unknown[] = bare([]);
  mapEach(map, (value, key) => {
    contents[contents.length] = key;
    contents[contents.length] = value;
  });
  return contents;
}

function isAsBuilt(
  object: object,
  shape: Shape,
  rows: Cell[],
  start: number,
  end: number,
  all: object[],
): boolean {
  if (shape[0] === 'Array' || shape[0] === 'Map') {
    const items = shape[0] === 'Map' ? contentsOf(object) : (object as unknown[]);
    if (items.length !== end - start) return false;
    for (let at = start; at < end; at++) if (items[at - start] !== cellValue(rows[at]!, all)) return false;
    return true;
  }
  for (let at = start; at < end; at++) {
    if ((object as Fields)[shape[at - start + 1]!] !== cellValue(rows[at]!, all)) return false;
  }
  return keys(object).length === end - start;
}

/** Has the writer list each object of an input that is no longer as it was built. */
export function relistChanges(input: Snapshot, { objects, exposed }: Revived, writer: SnapshotWriter): void {
  const { 1: shapes, 3: rows } = input;
  for (let at = 0, id = 0; at < rows.length; id++) {
    const end = at + 2 + (rows[at + 1] as number);
    const object = objects[id]!;
    if (!isAsBuilt(object, shapes[rows[at] as number]!, rows, at + 2, end, exposed))
      writer.relist(id, object);
    at = end;
  }
}
