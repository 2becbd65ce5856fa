// Removing fails when the match is the first node. That node has no node before it to link past it, so what
// has to change instead?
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
    let previous: ListNode | null = null;
    for (let node = this.head; node !== null; node = node.next) {
      if (previous !== null && node.val === val) {
        previous.next = node.next;
        this.size--;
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
