type Side = 'left' | 'right';

class Entry {
  left: Entry;
  right: Entry;
  parent: Entry;
  constructor(
    readonly val: number,
    public red: boolean,
    nil?: Entry,
  ) {
    this.left = this.right = this.parent = nil ?? this;
  }
}

const sideOf = (node: Entry): Side => (node.parent.left === node ? 'left' : 'right');
const opposite = (side: Side): Side => (side === 'left' ? 'right' : 'left');

export class RedBlackSet {
  private nil = new Entry(0, false);
  root = this.nil;
  size = 0;

  add(val: number): void {
    if (this.has(val)) return;
    let node = new Entry(val, true, this.nil);
    for (let at = this.root; at !== this.nil; at = val < at.val ? at.left : at.right) node.parent = at;
    if (this.size++ === 0) this.root = node;
    else node.parent[val < node.parent.val ? 'left' : 'right'] = node;

    while (node.parent.red) {
      const { parent } = node;
      const grandparent = parent.parent;
      const uncle = grandparent[opposite(sideOf(parent))];
      grandparent.red = true;
      if (uncle.red) {
        parent.red = uncle.red = false;
        node = grandparent;
        continue;
      }
      const middle = sideOf(node) === sideOf(parent) ? parent : this.lift(node);
      this.lift(middle).red = false;
      break;
    }
    this.root.red = false;
  }

  has(val: number): boolean {
    let node = this.root;
    while (node !== this.nil && node.val !== val) node = val < node.val ? node.left : node.right;
    return node !== this.nil;
  }

  *[Symbol.iterator](): Iterator<number> {
    const above: Entry[] = [];
    for (let node = this.root; node !== this.nil || above.length > 0; node = node.right) {
      for (; node !== this.nil; node = node.left) above.push(node);
      node = above.pop()!;
      yield node.val;
    }
  }

  /** Rotates a node above its parent. */
  private lift(node: Entry): Entry {
    const [{ parent }, side] = [node, sideOf(node)];
    if (parent === this.root) this.root = node;
    else parent.parent[sideOf(parent)] = node;
    node.parent = parent.parent;
    parent[side] = node[opposite(side)];
    parent[side].parent = parent;
    node[opposite(side)] = parent;
    parent.parent = node;
    return node;
  }
}
