export class Heap<T> {
  constructor(compare: (a: T, b: T) => number) {
    // Your code here.
  }

  get size(): number {
    // Your code here.
    return 0;
  }

  push(item: T): void {
    // Your code here.
  }

  pop(): T {
    // Your code here.
    return undefined as T;
  }

  peek(): T {
    // Your code here.
    return undefined as T;
  }
}
