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

  *[Symbol.iterator](): Iterator<number> {
    for (this.cursor = this.head; this.cursor !== null; this.cursor = this.cursor.next) {
      yield this.cursor.val;
    }
  }
}
