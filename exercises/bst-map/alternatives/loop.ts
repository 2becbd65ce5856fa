class Entry {
  left: Entry | null = null;
  right: Entry | null = null;

  constructor(
    readonly key: number,
    public value: number,
  ) {}
}

const count = (node: Entry | null): number => (node ? count(node.left) + 1 + count(node.right) : 0);

export class TreeMap {
  #root: Entry | null = null;

  get root(): Entry | null {
    return this.#root;
  }

  get size(): number {
    return count(this.#root);
  }

  put(key: number, value: number): void {
    let node = (this.#root ??= new Entry(key, value));
    while (node.key !== key) node = node[key < node.key ? 'left' : 'right'] ??= new Entry(key, value);
    node.value = value;
  }

  get(key: number): number | undefined {
    for (let node = this.#root; node; node = key < node.key ? node.left : node.right) {
      if (node.key === key) return node.value;
    }
    return undefined;
  }
}
