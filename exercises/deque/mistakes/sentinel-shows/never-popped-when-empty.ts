export class Deque {
  head: DoublyNode | null = new DoublyNode();
  tail: DoublyNode | null = this.head;
  size = 0;

  pushFront(val: number): void {
    const node = new DoublyNode(val, null, this.head);
    if (this.head === null) this.tail = node;
    else this.head.prev = node;
    this.head = node;
    this.size++;
  }

  pushBack(val: number): void {
    const node = new DoublyNode(val, this.tail, null);
    if (this.tail === null) this.head = node;
    else this.tail.next = node;
    this.tail = node;
    this.size++;
  }

  popFront(): number | undefined {
    if (this.size === 0) return;
    const { val, next } = this.head;
    this.head = next;
    if (next === null) this.tail = null;
    else next.prev = null;
    this.size--;
    return val;
  }

  popBack(): number | undefined {
    if (this.size === 0) return;
    const { val, prev } = this.tail;
    this.tail = prev;
    if (prev === null) this.head = null;
    else prev.next = null;
    this.size--;
    return val;
  }

  *[Symbol.iterator](): Iterator<number> {
    for (let node = this.head; node !== null; node = node.next) yield node.val;
  }
}
