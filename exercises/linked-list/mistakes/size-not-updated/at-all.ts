export class LinkedList {
  head: ListNode | null = null;
  size = 0;

  add(val: number): void {
    this.head = new ListNode(val, this.head);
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
        return true;
      }
      previous = node;
    }
    return false;
  }

  *[Symbol.iterator](): Iterator<number> {
    for (let node = this.head; node !== null; node = node.next) yield node.val;
  }
}
