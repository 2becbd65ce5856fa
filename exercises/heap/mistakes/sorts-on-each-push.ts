// The answers are right, but a large heap takes too many steps. How many items must one `push` or `pop` really look at?
export class Heap<T> {
  private items: T[] = [];

  constructor(private compare: (a: T, b: T) => number) {}

  get size(): number {
    return this.items.length;
  }

  push(item: T): void {
    this.items.push(item);
    this.items.sort(this.compare);
  }

  pop(): T {
    this.peek();
    return this.items.shift()!;
  }

  peek(): T {
    if (this.size === 0) throw new RangeError('The heap is empty.');
    return this.items[0];
  }
}
