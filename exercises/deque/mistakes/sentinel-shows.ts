// Your deque has a node that nobody pushed: a dummy node, or a value that stands in for one. It shows in a
// loop, or in head and tail. Here an empty deque has no nodes at all, so the first push and the last pop each
// need a case of their own.
export class Deque {
  head = new DoublyNode();
  tail = this.head;
  size = 0;

  pushFront(val: number): void {
    this.insertAfter(this.head, val);
  }

  pushBack(val: number): void {
    this.insertAfter(this.tail, val);
  }

  popFront(): number | undefined {
    return this.remove(this.head.next);
  }

  popBack(): number | undefined {
    return this.remove(this.tail);
  }

  *[Symbol.iterator](): Iterator<number> {
    for (let node = this.head; node; node = node.next) yield node.val;
  }

  private insertAfter(before: DoublyNode, val: number): void {
    const node = new DoublyNode(val, before, before.next);
    if (node.next) node.next.prev = node;
    else this.tail = node;
    before.next = node;
    this.size++;
  }

  private remove(node: DoublyNode): number | undefined {
    if (this.size === 0) return undefined;
    node.prev.next = node.next;
    if (node.next) node.next.prev = node.prev;
    else this.tail = node.prev;
    this.size--;
    return node.val;
  }
}
