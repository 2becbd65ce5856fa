import { element, type Canvas } from './canvas.ts';
import { textWidth } from './label.ts';
import { remarkSize, type Box, type Point } from './placement.ts';
import { curveBetween, distance } from './routing.ts';

const tagHeight = 15;
const rowHeight = 17;

function tagBox({ x, y }: Point, text: string): Box {
  return { x, y, width: Math.max(tagHeight, textWidth(text, remarkSize) + 7), height: tagHeight };
}

export function tag(canvas: Canvas, at: Point, text: string, className: string): string {
  const shapes =
    canvas.box(tagBox(at, text), tagHeight / 2, 'plate') + canvas.text(at, text, remarkSize, 'word');
  return element('g', { class: className }, shapes);
}

/** Just above the node if that is free, and else the nearest place that covers nothing. */
function freeSpot(canvas: Canvas, node: Box, text: string): Point {
  const { width } = tagBox(node, text);
  const first = { x: node.x, y: node.y - node.height / 2 - 10 };
  const beside = (node.width + width) / 2 + 3;
  const columns = [0, width / 2 + 9, -width / 2 - 9, beside, -beside];
  const rows = [0, -1, -2, -3, 1, 2, 3, 4];
  const isFree = (spot: Point): boolean => canvas.isFree(tagBox(spot, text));
  const near = rows
    .flatMap((row) => columns.map((shift) => ({ x: first.x + shift, y: first.y + row * rowHeight })))
    .sort((a, b) => distance(a, first) - distance(b, first))
    .find(isFree);
  if (near) return near;
  while (!isFree(first)) first.y -= rowHeight;
  return first;
}

/** Names of a node, each tied to it by a line. Draw them last: they keep clear of what is already there. */
export function nameTags(canvas: Canvas, named: [node: Box, text: string][]): string {
  let lines = '';
  let tags = '';
  for (const [node, text] of named) {
    const spot = freeSpot(canvas, node, text);
    lines += canvas.curve(curveBetween(tagBox(spot, text), node));
    tags += tag(canvas, spot, text, 'pointer');
  }
  return lines && element('g', { class: 'leaders' }, lines) + tags;
}
