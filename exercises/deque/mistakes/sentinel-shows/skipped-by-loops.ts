export class Deque {
  head = new DoublyNode();
  tail = new DoublyNode(0, this.head);
  size = 0;

  constructor() {
    this.head.next = this.tail;
  }

  pushFront(val: number): void {
    this.insertAfter(this.head, val);
  }

  pushBack(val: number): void {
    this.insertAfter(this.tail.prev, val);
  }

  popFront(): number | undefined {
    return this.remove(this.head.next);
  }

  popBack(): number | undefined {
    return this.remove(this.tail.prev);
  }

  *[Symbol.iterator](): Iterator<number> {
    for (let node = this.head.next; node !== this.tail; node = node.next) yield node.val;
  }

  private insertAfter(before: DoublyNode, val: number): void {
    const node = new DoublyNode(val, before, before.next);
    before.next.prev = node;
    before.next = node;
    this.size++;
  }

  private remove(node: DoublyNode): number | undefined {
    if (this.size === 0) return undefined;
    node.prev.next = node.next;
    node.next.prev = node.prev;
    this.size--;
    return node.val;
  }
}
