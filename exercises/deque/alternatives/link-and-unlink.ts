export class Deque {
  head: DoublyNode | null = null;
  tail: DoublyNode | null = null;

  get size(): number {
    return [...this].length;
  }

  pushFront(val: number): void {
    this.#insert(new DoublyNode(val), null, this.head);
  }

  pushBack(val: number): void {
    this.#insert(new DoublyNode(val), this.tail, null);
  }

  popFront(): number | undefined {
    return this.#remove(this.head);
  }

  popBack(): number | undefined {
    return this.#remove(this.tail);
  }

  [Symbol.iterator](): Iterator<number> {
    const values: number[] = [];
    for (let node = this.tail; node; node = node.prev) values.push(node.val);
    return values.reverse().values();
  }

  #join(before: DoublyNode | null, after: DoublyNode | null): void {
    if (before) before.next = after;
    else this.head = after;
    if (after) after.prev = before;
    else this.tail = before;
  }

  #insert(node: DoublyNode, before: DoublyNode | null, after: DoublyNode | null): void {
    this.#join(before, node);
    this.#join(node, after);
  }

  #remove(node: DoublyNode | null): number | undefined {
    if (node) this.#join(node.prev, node.next);
    return node?.val;
  }
}
