export class Deque {
  head: DoublyNode | null = null;
  tail: DoublyNode | null = null;
  size = 0;

  pushFront(val: number): void {
    const node = new DoublyNode(val, null, this.head);
    // equivalent(head to tail): head and tail are null at the same times
    if (this.head === null) this.tail = node;
    else this.head.prev = node;
    this.head = node;
    this.size++;
  }

  pushBack(val: number): void {
    const node = new DoublyNode(val, this.tail, null);
    // equivalent(tail to head): head and tail are null at the same times
    if (this.tail === null) this.head = node;
    else this.tail.next = node;
    this.tail = node;
    this.size++;
  }

  popFront(): number | undefined {
    // equivalent(head to tail): head and tail are null at the same times
    if (this.head === null) return;
    const { val, next } = this.head;
    this.head = next;
    if (next === null) this.tail = null;
    else next.prev = null;
    this.size--;
    return val;
  }

  popBack(): number | undefined {
    // equivalent(tail to head): head and tail are null at the same times
    if (this.tail === null) return;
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
