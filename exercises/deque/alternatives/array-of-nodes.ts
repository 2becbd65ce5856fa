export class Deque {
  readonly #nodes: DoublyNode[] = [];

  get head(): DoublyNode | null {
    return this.#nodes[0] ?? null;
  }

  get tail(): DoublyNode | null {
    return this.#nodes.at(-1) ?? null;
  }

  get size(): number {
    return this.#nodes.length;
  }

  pushFront(val: number): void {
    const node = new DoublyNode(val, null, this.head);
    if (node.next) node.next.prev = node;
    this.#nodes.unshift(node);
  }

  pushBack(val: number): void {
    const node = new DoublyNode(val, this.tail);
    if (node.prev) node.prev.next = node;
    this.#nodes.push(node);
  }

  popFront(): number | undefined {
    const node = this.#nodes.shift();
    if (node?.next) node.next.prev = null;
    return node?.val;
  }

  popBack(): number | undefined {
    const node = this.#nodes.pop();
    if (node?.prev) node.prev.next = null;
    return node?.val;
  }

  [Symbol.iterator](): Iterator<number> {
    return this.#nodes.map(({ val }) => val).values();
  }
}
