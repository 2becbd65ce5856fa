import { hierarchy, tree } from 'd3-hierarchy';
import { textWidth } from './label.ts';
import { indexPicture, type Picture, type PictureIndex, type PictureNode } from './picture.ts';

export interface Point {
  x: number;
  y: number;
}

/** A rectangle, by its centre. */
export interface Box extends Point {
  width: number;
  height: number;
}

export const labelSize = 13;
export const remarkSize = 11;

/** A place in the tidy tree. One without a node holds the other side open, so that a lone left child looks left. */
interface Slot {
  node?: PictureNode;
  children: Slot[];
}

function sizeOf({ label, kind }: PictureNode): Pick<Box, 'width' | 'height'> {
  const height = kind === 'fold' || (!label && !kind) ? 22 : 32;
  return { width: Math.max(height, textWidth(label, labelSize) + 13), height };
}

export function faultOf({ kind, fault }: PictureNode): string | undefined {
  return kind === 'stray' ? 'not a node' : fault;
}

function footprint(node: PictureNode | undefined): number {
  if (!node) return 44;
  const remarks = [node.note, faultOf(node)].map((remark) => textWidth(remark ?? '', remarkSize));
  return Math.max(sizeOf(node).width, ...remarks);
}

function slotOf(node: PictureNode, index: PictureIndex): Slot {
  const links = index.linksFrom(node).filter((link) => !link.kind);
  const children = links.map((link) => slotOf(index.node(link.to), index));
  if (!links.some(({ role }) => role === 'left' || role === 'right')) return { node, children };
  const on = (side: string): Slot =>
    children[links.findIndex(({ role }) => role === side)] ?? { children: [] };
  return { node, children: [on('left'), on('right')] };
}

/** Trees grow downwards; lists and graphs run to the right. `roomy` leaves space for a replay's pointers. */
export function placeNodes(picture: Picture, roomy: boolean): Map<number, Box> {
  const index = indexPicture(picture);
  const isSideways = picture.layout === 'list' || picture.layout === 'graph';
  const forest: Slot = { children: index.roots.map((root) => slotOf(root, index)) };
  const isTangled = picture.links.some(({ kind }) => kind === 'cycle' || kind === 'shared');
  // A link's label stands half-way down, where two links are only half as far apart as their nodes.
  const labelRoom = new Map(
    picture.links
      .filter((link) => !link.kind)
      .map(({ to, label }) => [to, 2 * textWidth(label ?? '', remarkSize)]),
  );
  const breadth = ({ node }: Slot): number =>
    Math.max(footprint(node), (node && labelRoom.get(node.id)) ?? 0);
  const placed = tree<Slot>()
    .nodeSize([1, 1])
    .separation((a, b) => {
      if (isSideways) return roomy ? 92 : 76;
      const gap = a.depth === 1 ? 36 : a.parent === b.parent ? 16 : 22;
      return (breadth(a.data) + breadth(b.data)) / 2 + gap + (isTangled ? 44 : roomy ? 14 : 0);
    })(hierarchy(forest))
    .descendants();

  const columnWidths: number[] = [];
  for (const { depth, data } of placed) {
    columnWidths[depth] = Math.max(columnWidths[depth] ?? 0, footprint(data.node));
  }
  const columnGap = picture.layout === 'graph' ? 62 : roomy ? 34 : 22;
  const columnAt = (depth: number): number =>
    columnWidths.slice(0, depth).reduce((sum, width) => sum + width + columnGap, columnWidths[depth]! / 2);
  const isCrowded = isTangled || picture.nodes.some((node) => node.note ?? node.fault ?? node.isNew);
  const hasLinkLabels = picture.links.some((link) => link.label !== undefined);
  const rowHeight = roomy || isCrowded ? (hasLinkLabels ? 82 : 66) : 52;

  const boxes = new Map<number, Box>();
  for (const { data, depth, x } of placed) {
    if (!data.node) continue;
    const centre = isSideways ? { x: columnAt(depth), y: x } : { x, y: depth * rowHeight };
    boxes.set(data.node.id, { ...centre, ...sizeOf(data.node) });
  }
  return boxes;
}
