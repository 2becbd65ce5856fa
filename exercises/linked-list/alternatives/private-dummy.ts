export class LinkedList {
  readonly #dummy = new ListNode();
  #count = 0;

  get head(): ListNode | null {
    return this.#dummy.next;
  }

  get size(): number {
    return this.#count;
  }

  add(val: number): void {
    this.#dummy.next = new ListNode(val, this.head);
    this.#count++;
  }

  has(val: number): boolean {
    return this.#nodeBefore(val).next !== null;
  }

  remove(val: number): boolean {
    const before = this.#nodeBefore(val);
    if (!before.next) return false;
    before.next = before.next.next;
    this.#count--;
    return true;
  }

  [Symbol.iterator](): Iterator<number> {
    let node = this.#dummy;
    return {
      next() {
        if (!node.next) return { done: true, value: undefined };
        node = node.next;
        return { done: false, value: node.val };
      },
    };
  }

  #nodeBefore(val: number): ListNode {
    let node = this.#dummy;
    while (node.next && node.next.val !== val) node = node.next;
    return node;
  }
}
