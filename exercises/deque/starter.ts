export class Deque {
  head: DoublyNode | null = null;
  tail: DoublyNode | null = null;
  size = 0;

  pushFront(val: number): void {
    // Your code here.
  }

  pushBack(val: number): void {
    // Your code here.
  }

  popFront(): number | undefined {
    // Your code here.
    return undefined;
  }

  popBack(): number | undefined {
    // Your code here.
    return undefined;
  }

  *[Symbol.iterator](): Iterator<number> {
    // Your code here: yield each value.
  }
}
