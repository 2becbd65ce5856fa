import { textWidth } from './label.ts';
import type { Box, Point } from './placement.ts';
import { distance, pointOn, type Curve } from './routing.ts';

type Attributes = Record<string, string | number>;

export function escapeXml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

const round = (value: number): number => Math.round(value * 10) / 10;
const pair = ({ x, y }: Point): string => `${round(x)} ${round(y)}`;

/** `content` is markup; attribute values are text. */
export function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === 'number' ? round(value) : escapeXml(value)}"`,
  );
  return `<${name}${written.join('')}>${content}</${name}>`;
}

/** Makes SVG shapes, and remembers how far they reach so that the frame fits them. */
export class Canvas {
  readonly #bounds = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
  readonly #taken: Box[] = [];

  /** No box or text that has been drawn lies there. */
  isFree(box: Box): boolean {
    return this.#taken.every(
      ({ x, y, width, height }) =>
        2 * Math.abs(x - box.x) >= width + box.width || 2 * Math.abs(y - box.y) >= height + box.height,
    );
  }

  cover({ x, y }: Point, width = 0, height = 0): void {
    const bounds = this.#bounds;
    bounds.left = Math.min(bounds.left, x - width / 2);
    bounds.right = Math.max(bounds.right, x + width / 2);
    bounds.top = Math.min(bounds.top, y - height / 2);
    bounds.bottom = Math.max(bounds.bottom, y + height / 2);
  }

  box(box: Box, radius: number, className: string): string {
    const { x, y, width, height } = box;
    this.cover(box, width, height);
    this.#taken.push(box);
    return element('rect', {
      class: className,
      x: x - width / 2,
      y: y - height / 2,
      width,
      height,
      rx: radius,
    });
  }

  text(at: Point, text: string, size: number, className: string): string {
    const box = { x: at.x, y: at.y, width: textWidth(text, size), height: size + 2 };
    this.cover(box, box.width, box.height);
    this.#taken.push(box);
    const attributes = { class: className, x: at.x, y: at.y + size * 0.35, 'font-size': size };
    return element('text', attributes, escapeXml(text));
  }

  curve(curve: Curve): string {
    for (let t = 0; t <= 1; t += 0.125) this.cover(pointOn(curve, t));
    return element('path', { d: `M${pair(curve[0])}C${curve.slice(1).map(pair).join(' ')}` });
  }

  /** Drawn in place, since SVG markers need ids, which would clash between the pictures on a page. */
  arrowhead(from: Point, tip: Point): string {
    const length = distance(from, tip) || 1;
    const [dx, dy] = [(tip.x - from.x) / length, (tip.y - from.y) / length];
    const barb = (side: number): string =>
      pair({ x: tip.x - 7 * dx - side * dy, y: tip.y - 7 * dy + side * dx });
    return element('path', { class: 'arrowhead', d: `M${pair(tip)}L${barb(3.4)} ${barb(-3.4)}Z` });
  }

  frame(attributes: Attributes, content: string): string {
    const { left, right, top, bottom } = this.#bounds;
    const margin = 5;
    const [width, height] = [right - left + 2 * margin, bottom - top + 2 * margin];
    const viewBox = [left - margin, top - margin, width, height].map(round).join(' ');
    return element(
      'svg',
      { xmlns: 'http://www.w3.org/2000/svg', viewBox, width, height, ...attributes },
      content,
    );
  }
}
