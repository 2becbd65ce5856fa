export class LinkedList {
  head: ListNode | null = null;
  size = 0;

  add(val: number): void {
    // Your code here.
  }

  has(val: number): boolean {
    // Your code here.
    return false;
  }

  remove(val: number): boolean {
    // Your code here.
    return false;
  }

  *[Symbol.iterator](): Iterator<number> {
    // Your code here: yield each value.
  }
}
