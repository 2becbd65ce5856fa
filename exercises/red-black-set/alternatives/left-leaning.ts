/** Its colour is private, and is read through a getter. */
class Link {
  left: Link | null = null;
  right: Link | null = null;
  #colour: 'red' | 'black' = 'red';
  constructor(readonly val: number) {}

  get red(): boolean {
    return this.#colour === 'red';
  }

  paint(red: boolean): void {
    this.#colour = red ? 'red' : 'black';
  }

  lift(side: 'left' | 'right', other: 'left' | 'right'): Link {
    const top = this[side]!;
    [this[side], top[other]] = [top[other], this];
    top.paint(this.red);
    this.paint(true);
    return top;
  }
}

function put(node: Link | null, val: number): Link {
  if (!node) return new Link(val);
  if (val < node.val) node.left = put(node.left, val);
  if (val > node.val) node.right = put(node.right, val);
  if (node.right?.red && !node.left?.red) node = node.lift('right', 'left');
  if (node.left?.red && node.left.left?.red) node = node.lift('left', 'right');
  if (node.left?.red && node.right?.red)
    for (const each of [node, node.left, node.right]) each.paint(!each.red);
  return node;
}

const valuesIn = (node: Link | null): number[] =>
  node ? [...valuesIn(node.left), node.val, ...valuesIn(node.right)] : [];

export class RedBlackSet {
  root: Link | null = null;

  get size(): number {
    return valuesIn(this.root).length;
  }

  add(val: number): void {
    this.root = put(this.root, val);
    this.root.paint(false);
  }

  has(val: number, node = this.root): boolean {
    return node !== null && (val === node.val || this.has(val, val < node.val ? node.left : node.right));
  }

  *[Symbol.iterator](): Iterator<number> {
    yield* valuesIn(this.root);
  }
}
