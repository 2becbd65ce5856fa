import type { Cell, Shape, Snapshot } from './format.ts';

const collections = new Set(['Array', 'Map', 'Set']);

function isShape(shape: unknown): shape is Shape {
  if (!Array.isArray(shape) || !shape.every((part) => typeof part === 'string')) return false;
  return collections.has(shape[0]!) ? shape.length === 1 : shape[0] === 'Object';
}

function isCell(cell: unknown, objectCount: number): cell is Cell {
  if (typeof cell === 'number') return cell % 2 === 1 ? (cell - 1) / 2 < objectCount : cell % 2 !== -1;
  if (!Array.isArray(cell)) return cell === null || typeof cell !== 'object';
  const [kind, text] = cell as unknown[];
  if (kind === 'undefined') return true;
  if (typeof text !== 'string' || text.length > 400) return false;
  return kind === 'bigint' ? /^-?\d+$/.test(text) : kind === 'number' || kind === 'opaque';
}

function isIndex(value: unknown, length: number): value is number {
  return Number.isInteger(value) && (value as number) >= 0 && (value as number) < length;
}

function typeOf(object: object): string {
  return Array.isArray(object)
    ? 'Array'
    : object instanceof Map
      ? 'Map'
      : object instanceof Set
        ? 'Set'
        : 'Object';
}

function fits([type, ...keys]: Shape, cellCount: number): boolean {
  return type === 'Object' ? cellCount === keys.length : type !== 'Map' || cellCount % 2 === 0;
}

/** An answer's snapshot, or null when it is not one. Whatever passes can be revived safely. */
export function parseSnapshot(text: string, handed: readonly object[]): Snapshot | null {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch {
    return null;
  }
  if (!Array.isArray(parsed) || parsed.length !== 4 || !parsed.every(Array.isArray)) return null;
  const [roots, shapes, changed, rows] = parsed as [unknown[], unknown[], unknown[], unknown[]];
  if (!shapes.every(isShape) || !changed.every((id) => isIndex(id, handed.length))) return null;

  let rowCount = 0;
  const cells = [...roots];
  for (let at = 0; at < rows.length; rowCount++) {
    const [shapeIndex, count] = [rows[at], rows[at + 1]];
    if (!isIndex(shapeIndex, shapes.length) || !isIndex(count, rows.length - at - 1)) return null;
    const shape = shapes[shapeIndex]!;
    if (!fits(shape, count)) return null;
    if (rowCount < changed.length && typeOf(handed[changed[rowCount]!]!) !== shape[0]) return null;
    const end = at + 2 + count;
    for (at += 2; at < end; at++) cells.push(rows[at]);
  }
  const objectCount = handed.length + rowCount - changed.length;
  if (rowCount < changed.length || !cells.every((cell) => isCell(cell, objectCount))) return null;

  // Assigning to this key would swap the revived object's prototype.
  const safeShapes = shapes.map(
    (shape) => shape.map((key) => (key === '__proto__' ? '[[proto]]' : key)) as Shape,
  );
  return [roots as Cell[], safeShapes, changed, rows as Cell[]];
}
