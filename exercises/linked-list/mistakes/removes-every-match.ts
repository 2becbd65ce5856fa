// When a value is in the list more than once, you remove all of them. Only the one nearest the front should
// go.
export class LinkedList {
  head: ListNode | null = null;
  size = 0;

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
    const sizeBefore = this.size;
    let previous: ListNode | null = null;
    for (let node = this.head; node !== null; node = node.next) {
      if (node.val === val) {
        if (previous === null) this.head = node.next;
        else previous.next = node.next;
        this.size--;
      } else {
        previous = node;
      }
    }
    return this.size < sizeBefore;
  }

  *[Symbol.iterator](): Iterator<number> {
    for (let node = this.head; node !== null; node = node.next) yield node.val;
  }
}
