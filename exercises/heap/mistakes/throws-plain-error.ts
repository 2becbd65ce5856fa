// An empty heap throws, but not a `RangeError`. Which class follows your `throw new`?
export class Heap<T> {
  // The children of the item at index i are at 2i + 1 and 2i + 2.
  private items: T[] = [];

  constructor(private compare: (a: T, b: T) => number) {}

  get size(): number {
    return this.items.length;
  }

  push(item: T): void {
    let index = this.items.push(item) - 1;
    for (let parent = (index - 1) >> 1; this.isBefore(index, parent); parent = (index - 1) >> 1) {
      this.swap(index, parent);
      index = parent;
    }
  }

  pop(): T {
    const first = this.peek();
    this.swap(0, this.size - 1);
    this.items.pop();
    this.sink(0);
    return first;
  }

  peek(): T {
    if (this.size === 0) throw new Error('The heap is empty.');
    return this.items[0];
  }

  private sink(index: number): void {
    const left = 2 * index + 1;
    const child = this.isBefore(left + 1, left) ? left + 1 : left;
    if (!this.isBefore(child, index)) return;
    this.swap(index, child);
    this.sink(child);
  }

  private isBefore(one: number, other: number): boolean {
    const bothExist = one in this.items && other in this.items;
    return bothExist && this.compare(this.items[one], this.items[other]) < 0;
  }

  private swap(one: number, other: number): void {
    [this.items[one], this.items[other]] = [this.items[other], this.items[one]];
  }
}
