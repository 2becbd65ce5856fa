class EmptyHeapError extends RangeError {
  constructor() {
    super('The heap is empty.');
    this.name = 'EmptyHeapError';
  }
}

const parentOf = (index: number): number => Math.floor((index - 1) / 2);
const childrenOf = (index: number): number[] => [2 * index + 1, 2 * index + 2];

export class Heap<T> {
  private items: T[] = [];

  constructor(private compare: (a: T, b: T) => number) {}

  get size(): number {
    return this.items.length;
  }

  push(item: T): void {
    this.items.push(item);
    this.rise(this.size - 1);
  }

  pop(): T {
    const first = this.peek();
    const last = this.items.pop()!;
    if (this.size > 0) {
      this.items[0] = last;
      this.sink(0);
    }
    return first;
  }

  peek(): T {
    if (this.size === 0) throw new EmptyHeapError();
    return this.items[0];
  }

  private firstOf(one: number, other: number): number {
    return other < this.size && this.compare(this.items[other], this.items[one]) < 0 ? other : one;
  }

  private swap(one: number, other: number): void {
    [this.items[one], this.items[other]] = [this.items[other], this.items[one]];
  }

  private rise(index: number): void {
    if (index === 0 || this.firstOf(parentOf(index), index) !== index) return;
    this.swap(index, parentOf(index));
    this.rise(parentOf(index));
  }

  private sink(index: number): void {
    const first = childrenOf(index).reduce((best, child) => this.firstOf(best, child), index);
    if (first === index) return;
    this.swap(index, first);
    this.sink(first);
  }
}
