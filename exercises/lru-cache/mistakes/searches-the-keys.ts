// Your answers are right, but a call takes longer the more keys there are. How could you find, move and drop a key without going through the others?
export class LRUCache {
  private values = new Map<number, number>();
  private order: number[] = [];

  constructor(private capacity: number) {}

  get(key: number): number {
    if (!this.values.has(key)) return -1;
    this.use(key);
    return this.values.get(key)!;
  }

  put(key: number, value: number): void {
    this.use(key);
    this.values.set(key, value);
    if (this.order.length > this.capacity) this.values.delete(this.order.shift()!);
  }

  private use(key: number): void {
    const at = this.order.indexOf(key);
    if (at >= 0) this.order.splice(at, 1);
    this.order.push(key);
  }
}
