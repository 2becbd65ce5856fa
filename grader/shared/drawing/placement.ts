import { hierarchy, tree, type HierarchyPointNode } from 'd3-hierarchy';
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
  const remarks = [node.note, node.unlinked && 'unlinked', faultOf(node), node.names?.join(', ')].map(
    (remark) => textWidth(remark ?? '', remarkSize),
  );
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

/** For each node of a list that runs into another, how many columns it moves to end just before the junction. */
function shiftsToJoin(picture: Picture, placed: HierarchyPointNode<Slot>[]): Map<number, number> {
  const slots = new Map(placed.map((slot) => [slot.data.node?.id, slot]));
  const shifts = new Map<number, number>();
  for (const { from, to, kind, intended } of picture.links) {
    if (kind !== 'shared' || !intended) continue;
    const shift = slots.get(to)!.depth + (shifts.get(to) ?? 0) - 1 - slots.get(from)!.depth;
    for (const { data } of slots.get(from)!.ancestors()) if (data.node) shifts.set(data.node.id, shift);
  }
  return shifts;
}

/** Trees grow downwards; lists and graphs run to the right. `roomy` leaves space for a replay's pointers. */
export function placeNodes(picture: Picture, roomy: boolean): Map<number, Box> {
  const index = indexPicture(picture);
  const isSideways = picture.layout === 'list' || picture.layout === 'graph';
  const forest: Slot = { children: index.roots.map((root) => slotOf(root, index)) };
  const hasExtraLinks = picture.links.some(({ kind }) => kind === 'extra');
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
      if (isSideways) return hasExtraLinks ? 120 : roomy ? 92 : 76;
      const gap = a.depth === 1 ? 36 : a.parent === b.parent ? 16 : 22;
      return (breadth(a.data) + breadth(b.data)) / 2 + gap + (isTangled ? 44 : roomy ? 14 : 0);
    })(hierarchy(forest))
    .descendants();

  const columnWidths: number[] = [];
  const shifts = shiftsToJoin(picture, placed);
  const leftmost = Math.min(0, ...shifts.values());
  const columnOf = ({ depth, data }: HierarchyPointNode<Slot>): number =>
    data.node ? depth + (shifts.get(data.node.id) ?? 0) - leftmost : 0;
  for (const slot of placed) {
    columnWidths[columnOf(slot)] = Math.max(columnWidths[columnOf(slot)] ?? 0, footprint(slot.data.node));
  }
  const columnGap = picture.layout === 'graph' ? 62 : roomy || hasExtraLinks ? 34 : 22;
  const columnAt = (depth: number): number =>
    columnWidths.slice(0, depth).reduce((sum, width) => sum + width + columnGap, columnWidths[depth]! / 2);
  const isCrowded =
    isTangled || picture.nodes.some((node) => node.note ?? node.fault ?? node.isNew ?? node.names);
  const hasLinkLabels = picture.links.some((link) => link.label !== undefined);
  const rowHeight = roomy || isCrowded ? (hasLinkLabels ? 82 : 66) : 52;

  const boxes = new Map<number, Box>();
  for (const slot of placed) {
    const { data, depth, x } = slot;
    if (!data.node) continue;
    const centre = isSideways ? { x: columnAt(columnOf(slot)), y: x } : { x, y: depth * rowHeight };
    boxes.set(data.node.id, { ...centre, ...sizeOf(data.node) });
  }
  return boxes;
}
