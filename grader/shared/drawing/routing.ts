import type { Box, Point } from './placement.ts';

/** The four control points of a cubic Bézier curve. */
export type Curve = [Point, Point, Point, Point];

const bends = [0, 22, -22, 40, -40, 60, -60, 85, -85, 115, -115];
const samples = Array.from({ length: 23 }, (_, index) => (index + 1) / 24);

export function pointOn([a, b, c, d]: Curve, t: number): Point {
  const along = (axis: 'x' | 'y'): number =>
    (1 - t) ** 3 * a[axis] +
    3 * (1 - t) ** 2 * t * b[axis] +
    3 * (1 - t) * t ** 2 * c[axis] +
    t ** 3 * d[axis];
  return { x: along('x'), y: along('y') };
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** How far a point lies outside a box with fully rounded ends. */
function clearance(point: Point, box: Box): number {
  const straight = (box.width - box.height) / 2;
  return Math.hypot(Math.max(0, Math.abs(point.x - box.x) - straight), point.y - box.y) - box.height / 2;
}

function rimOf(box: Box, towards: Point): Point {
  const length = distance(box, towards) || 1;
  for (let reach = box.height / 2; ; reach++) {
    const share = reach / length;
    const point = { x: box.x + (towards.x - box.x) * share, y: box.y + (towards.y - box.y) * share };
    if (clearance(point, box) >= 0.5 || reach > box.width) return point;
  }
}

/** A straight line that meets the child from above, so that in a wide fan it passes over no sibling. */
export function branchBetween(parent: Box, child: Box): Curve {
  const isShallow = Math.abs(child.x - parent.x) > 1.3 * (child.y - parent.y);
  const top = {
    x: child.x + Math.sign(parent.x - child.x) * 4,
    y: child.y - child.height / 2,
    width: 0,
    height: 0,
  };
  return curveBetween(parent, isShallow ? top : child);
}

export function curveBetween(from: Box, to: Box, bend = 0): Curve {
  const length = distance(from, to);
  const control = (share: number): Point => ({
    x: from.x + (to.x - from.x) * share - ((to.y - from.y) / length) * bend,
    y: from.y + (to.y - from.y) * share + ((to.x - from.x) / length) * bend,
  });
  const [start, end] = [rimOf(from, bend ? control(0.25) : to), rimOf(to, bend ? control(0.75) : from)];
  if (bend) return [start, control(0.25), control(0.75), end];
  const between = (share: number): Point => ({
    x: start.x + (end.x - start.x) * share,
    y: start.y + (end.y - start.y) * share,
  });
  return [start, between(1 / 3), between(2 / 3), end];
}

function loopOn(box: Box): Curve {
  const right = box.x + box.width / 2;
  const [out, back] = [
    { x: right + 36, y: box.y - 16 },
    { x: right - 2, y: box.y - 54 },
  ];
  return [rimOf(box, out), out, back, rimOf(box, back)];
}

/** The gentlest curve that keeps clear of other nodes and does not run along a link already drawn. */
export function routeAround(from: Box, to: Box, boxes: Box[], drawn: Curve[], mayBeStraight: boolean): Curve {
  if (from === to) return loopOn(from);
  const others = boxes.filter((box) => box !== from && box !== to);
  const taken = drawn.flatMap((curve) => samples.map((t) => pointOn(curve, t)));
  let best = { curve: curveBetween(from, to), cost: Infinity };
  for (const bend of bends.filter((each) => mayBeStraight || Math.abs(each) >= 40)) {
    const curve = curveBetween(from, to, bend);
    // The middle needs room for a caption.
    const isMiddleFree = others.every((box) => clearance(pointOn(curve, 0.5), box) > 22);
    let cost = Math.abs(bend) / 20 + (isMiddleFree ? 0 : 4);
    for (const point of samples.map((t) => pointOn(curve, t))) {
      if (others.some((box) => clearance(point, box) < 8)) cost += 10;
      if (taken.some((other) => distance(point, other) < 8)) cost += 1;
    }
    if (cost < best.cost) best = { curve, cost };
  }
  return best.curve;
}

/** A place on a curve for its label: the middle, unless another link or label is in the way there. */
export function labelSpot(curve: Curve, curves: Curve[], labels: Point[]): Point {
  const crossing = curves
    .filter((other) => other !== curve)
    .flatMap((other) => samples.map((t) => pointOn(other, t)));
  const spots = [0.5, 0.38, 0.62, 0.27, 0.72].map((t) => pointOn(curve, t));
  const clearOfLabels = spots.filter((spot) => labels.every((label) => distance(spot, label) > 20));
  const clear = clearOfLabels.find((spot) => crossing.every((point) => distance(spot, point) > 9));
  return clear ?? clearOfLabels[0] ?? spots[0]!;
}
