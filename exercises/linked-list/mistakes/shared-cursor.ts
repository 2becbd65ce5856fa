// One loop over your list disturbs another, as if they shared the place that they have reached. Each call of
// [Symbol.iterator] needs a place of its own, which starts at the front.
export class LinkedList {
  head: ListNode | null = null;
  size = 0;
  private cursor: ListNode | null = null;

  add(val: number): void {
    this.head = new ListNode(val, this.head);
    this.size++;
  }

  has(val: number): boolean {
    for (let node = this.head; node !== null; node = node.next) {
      if (node.val === val) return true;
    }
    return false;
  }

  remove(val: number): boolean {
    let previous: ListNode | null = null;
    for (let node = this.head; node !== null; node = node.next) {
      if (node.val === val) {
        if (previous === null) this.head = node.next;
        else previous.next = node.next;
        this.size--;
        return true;
      }
      previous = node;
    }
    return false;
  }

  [Symbol.iterator](): Iterator<number> {
    this.cursor = this.head;
    return this;
  }

  next(): IteratorResult<number> {
    if (this.cursor === null) return { done: true, value: undefined };
    const { val, next } = this.cursor;
    this.cursor = next;
    return { done: false, value: val };
  }
}
