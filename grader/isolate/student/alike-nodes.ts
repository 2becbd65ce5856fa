// Most inputs are nodes of one class with two or three fields. An isolate lives too briefly for its code to be optimised,
// so these loops give each field a line of its own, where the engine sees one name, and make no call for a link.
import { bare, keys } from '../../shared/intrinsics.ts';
import type { Cell, Snapshot } from '../../shared/snapshot/format.ts';
import { cellValue, rootsOf, type Revived } from '../../shared/snapshot/revive.ts';
import { classOf } from '../../shared/structures/own-classes.ts';
import type { Fields } from '../../shared/values/fields.ts';

/** A row begins with its shape and its count of cells. */
const HEAD = 2;

export function holdsAlikeNodes({ 1: shapes }: Snapshot): boolean {
  if (shapes.length !== 1) return false;
  const shape = shapes[0]!;
  return (shape.length === 3 || shape.length === 4) && classOf(shape[0]) !== undefined;
}

/** What `revive` gives, for an input that holds alike nodes. */
export function reviveAlikeNodes(input: Snapshot): Revived {
  const shape = input[1][0]!;
  const rows: unknown[] = input[3];
  const NodeClass = classOf(shape[0])!;
  const size = shape.length - 1;
  const { 1: first, 2: second, [size]: third } = shape;
  const stride = HEAD + size;
  const count = rows.length / stride;
  const objects: Fields[] = bare([]);
  for (let id = 0; id < count; id++) objects[id] = new NodeClass() as Fields;
  for (let id = 0, at = HEAD; id < count; id++, at += stride) {
    const node = objects[id]!;
    node[first!] = rows[at] = cellValue(rows[at] as Cell, objects);
    let cell = rows[at + 1];
    if (cell !== null)
      cell = rows[at + 1] =
        typeof cell === 'number' && cell % 2 === 1 ? objects[cell >> 1] : cellValue(cell as Cell, objects);
    node[second!] = cell;
    if (size === 2) continue;
    cell = rows[at + 2];
    if (cell !== null)
      cell = rows[at + 2] =
        typeof cell === 'number' && cell % 2 === 1 ? objects[cell >> 1] : cellValue(cell as Cell, objects);
    node[third!] = cell;
  }
  return { roots: rootsOf(input, objects), objects, exposed: objects };
}

/** How many of those nodes, from the first on, are plainly as they were revived. */
export function countUntouched(input: Snapshot, objects: object[]): number {
  const shape = input[1][0]!;
  const rows: unknown[] = input[3];
  const size = shape.length - 1;
  const { 1: first, 2: second, [size]: third } = shape;
  const stride = HEAD + size;
  const count = objects.length;
  let id = 0;
  for (let at = HEAD; id < count; id++, at += stride) {
    const node = objects[id] as Fields;
    if (node[first!] !== rows[at] || node[second!] !== rows[at + 1]) break;
    if ((size === 3 && node[third!] !== rows[at + 2]) || keys(node).length !== size) break;
  }
  return id;
}
