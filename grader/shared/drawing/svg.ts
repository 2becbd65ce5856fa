import { Canvas, element } from './canvas.ts';
import { changesBetween, type Changes } from './changes.ts';
import { printable } from './label.ts';
import type { Picture, PictureLink, PictureNode } from './picture.ts';
import { faultOf, labelSize, placeNodes, remarkSize, type Box, type Point } from './placement.ts';
import { branchBetween, curveBetween, labelSpot, routeAround, type Curve } from './routing.ts';
import { nameTags, tag } from './tags.ts';
import { pictureToText } from './text.ts';

export interface SvgOptions {
  /** Variables' names, by the id of the node that they point at. */
  pointers?: Map<number, string[]>;
  /** An earlier picture with the same ids. What has changed since is marked. */
  since?: Picture;
}

interface Drawing {
  picture: Picture;
  canvas: Canvas;
  boxes: Map<number, Box>;
  changes?: Changes;
}

const classes = (...names: (string | false | undefined)[]): string => names.filter(Boolean).join(' ');
const grown = (box: Box, by: number): Box => ({
  ...box,
  width: box.width + 2 * by,
  height: box.height + 2 * by,
});

const isJunction = ({ kind, intended }: PictureLink): boolean => kind === 'shared' && !!intended;

function routeLinks({ picture, boxes }: Drawing): Map<PictureLink, Curve> {
  const curves = new Map<PictureLink, Curve>();
  const ends = (link: PictureLink): [Box, Box] => [boxes.get(link.from)!, boxes.get(link.to)!];
  const direct = picture.layout === 'nary' ? branchBetween : curveBetween;
  for (const link of picture.links) if (!link.kind) curves.set(link, direct(...ends(link)));
  for (const link of picture.links) {
    if (!link.kind) continue;
    curves.set(
      link,
      routeAround(
        ...ends(link),
        [...boxes.values()],
        [...curves.values()],
        link.kind === 'cross' || isJunction(link),
      ),
    );
  }
  return curves;
}

function captionOf({ kind, role, label, intended }: PictureLink): string | undefined {
  if (intended || (kind !== 'cycle' && kind !== 'shared')) return label;
  const way = role === 'left' || role === 'right' ? role : label;
  return way === undefined ? kind : `${way}: ${kind}`;
}

function drawLinks(drawing: Drawing): string {
  const { picture, canvas, changes } = drawing;
  const curves = routeLinks(drawing);
  const arrow = (curve: Curve): string => canvas.curve(curve) + canvas.arrowhead(curve[2], curve[3]);
  const lowered = (curve: Curve, by: number): Curve => curve.map(({ x, y }) => ({ x, y: y + by })) as Curve;
  const unlinked = new Set(picture.nodes.flatMap(({ id, unlinked }) => (unlinked ? id : [])));
  const spots: Point[] = [];
  let lines = '';
  let captions = '';
  for (const [link, curve] of curves) {
    const isDirected = link.kind !== undefined || link.role === 'next' || link.role === 'edge';
    let shape = isDirected ? arrow(curve) : canvas.curve(curve);
    if (link.mirrored && picture.layout === 'list') {
      shape = arrow(lowered(curve, -5)) + arrow(lowered(curve, 5).reverse() as Curve);
    } else if (link.mirrored)
      shape += canvas.arrowhead(curve[1], curve[0]) + canvas.arrowhead(curve[2], curve[3]);
    const state = classes(
      !link.intended && link.kind,
      link.differs && 'differs',
      unlinked.has(link.from) && 'unlinked',
      changes?.links.has(link) && 'changed',
    );
    lines += element('g', { class: classes('link', state) }, shape);

    const caption = captionOf(link);
    if (caption === undefined) continue;
    spots.push(labelSpot(curve, [...curves.values()], spots));
    captions += tag(canvas, spots.at(-1)!, caption, classes('caption', state));
  }
  return lines + captions;
}

function drawNode(node: PictureNode, { picture, canvas, boxes, changes }: Drawing): string {
  const box = boxes.get(node.id)!;
  const radius = picture.layout === 'list' || node.kind === 'stray' ? 7 : box.height / 2;
  const right = box.x + box.width / 2;
  const remarks = [
    { text: node.note, className: 'note' },
    { text: node.isNew && 'new', className: 'fresh' },
    { text: node.unlinked && 'unlinked', className: 'note' },
    { text: faultOf(node), className: 'fault' },
  ].filter(({ text }) => text);
  const isLast =
    picture.layout === 'list' &&
    !node.kind &&
    !node.unlinked &&
    !picture.links.some((link) => link.from === node.id && link.role === 'next');
  const parts = [
    canvas.box(box, radius, 'body'),
    // Red and black differ in more than colour.
    (node.terminal || node.colour === 'red') && canvas.box(grown(box, -3.5), radius - 3.5, 'ring'),
    node.label && canvas.text(box, node.label, labelSize, 'label'),
    isLast && canvas.text({ x: right + 25, y: box.y }, '→ null', remarkSize, 'note'),
    ...remarks.map(({ text, className }, row) =>
      canvas.text({ x: box.x, y: box.y + box.height / 2 + 10 + row * 12 }, text!, remarkSize, className),
    ),
    // A sign as well as a colour, for readers who cannot tell red from green.
    node.differs && !node.kind && tag(canvas, { x: right - 1, y: box.y - box.height / 2 + 2 }, '≠', 'sign'),
    node.highlighted && canvas.text({ x: box.x - box.width / 2 - 7, y: box.y + 9 }, '★', labelSize, 'fresh'),
  ];
  const state = classes(
    node.kind,
    node.colour,
    node.terminal && 'terminal',
    node.highlighted && 'highlighted',
    node.unlinked && 'unlinked',
    node.fault && 'wrong',
    node.differs && 'differs',
    changes?.nodes.has(node) && 'changed',
  );
  return element('g', { class: classes('node', state) }, parts.filter(Boolean).join(''));
}

function ringPointed(pointers: Map<number, string[]>, { picture, canvas, boxes }: Drawing): string {
  let shapes = '';
  for (const [id, box] of boxes) {
    // Room is kept whether it is used or not, so that the picture holds still while pointers move.
    canvas.cover({ x: box.x, y: box.y - 18 }, box.width + 56, box.height + 40);
    if (!pointers.get(id)?.length) continue;
    shapes += element(
      'g',
      { class: 'pointed' },
      canvas.box(box, picture.layout === 'list' ? 7 : box.height / 2, 'ring'),
    );
  }
  return shapes;
}

/** Markup to put in a page. Its colours come from the page's style sheet, by class. */
export function pictureToSvg(picture: Picture, { pointers, since }: SvgOptions = {}): string {
  const canvas = new Canvas();
  const boxes = placeNodes(picture, pointers !== undefined);
  const drawing = { picture, canvas, boxes, changes: since && changesBetween(since, picture) };
  const content = [
    picture.nodes.length === 0
      ? canvas.text({ x: 0, y: 0 }, '(empty)', labelSize, 'note')
      : drawLinks(drawing),
    ...picture.nodes.map((node) => drawNode(node, drawing)),
    pointers ? ringPointed(pointers, drawing) : '',
    nameTags(
      canvas,
      picture.nodes.flatMap(({ id, names }) =>
        [...(names ? [names.join(', ')] : []), ...(pointers?.get(id) ?? []).map(printable)].map(
          (text): [Box, string] => [boxes.get(id)!, text],
        ),
      ),
    ),
  ];
  return canvas.frame(
    { class: 'picture', role: 'img', 'aria-label': pictureToText(picture), 'text-anchor': 'middle' },
    content.join(''),
  );
}
