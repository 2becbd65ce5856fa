import { bare, keys, mapEach } from '../../shared/intrinsics.ts';
import type { Shape, Snapshot } from '../../shared/snapshot/format.ts';
import type { Revived } from '../../shared/snapshot/revive.ts';
import type { SnapshotWriter } from '../../shared/snapshot/write.ts';
import type { Fields } from '../../shared/values/fields.ts';
import { countUntouched, holdsAlikeNodes } from './alike-nodes.ts';

function contentsOf(map: object): unknown[] {
  const contents: unknown[] = bare([]);
  mapEach(map, (value, key) => {
    contents[contents.length] = key;
    contents[contents.length] = value;
  });
  return contents;
}

function isAsBuilt(object: object, shape: Shape, values: unknown[], start: number, end: number): boolean {
  if (shape.length === 1 && shape[0] !== 'Object') {
    const items = shape[0] === 'Map' ? contentsOf(object) : (object as unknown[]);
    if (items.length !== end - start) return false;
    for (let at = start; at < end; at++) if (items[at - start] !== values[at]) return false;
    return true;
  }
  // The quick way, which serves unless fields were added, reordered or inherited.
  let same = 0;
  for (const key in object) {
    if (key !== shape[++same] || (object as Fields)[key] !== values[start + same - 1]) same = shape.length;
  }
  if (same === end - start) return true;

  for (let at = start; at < end; at++)
    if ((object as Fields)[shape[at - start + 1]!] !== values[at]) return false;
  return keys(object).length === end - start;
}

/** Has the writer list each object that is no longer as it was when `input` was revived. */
export function relistChanges(input: Snapshot, { objects }: Revived, writer: SnapshotWriter): void {
  const { 1: shapes, 3: rows } = input;
  let id = holdsAlikeNodes(input) ? countUntouched(input, objects) : 0;
  for (let at = id && id * (shapes[0]!.length + 1); at < rows.length; id++) {
    const end = at + 2 + (rows[at + 1] as number);
    const object = objects[id]!;
    if (!isAsBuilt(object, shapes[rows[at] as number]!, rows, at + 2, end)) writer.relist(id, object);
    at = end;
  }
}
