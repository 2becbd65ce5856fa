// A key that was put a second time is dropped too soon. Where in the order does it stand after that `put`?
export class LRUCache {
  // A Map keeps its keys in the order in which they were added.
  private values = new Map<number, number>();

  constructor(private capacity: number) {}

  get(key: number): number {
    const value = this.values.get(key);
    if (value === undefined) return -1;
    this.values.delete(key);
    this.values.set(key, value);
    return value;
  }

  put(key: number, value: number): void {
    this.values.set(key, value);
    if (this.values.size > this.capacity) this.values.delete(this.values.keys().next().value!);
  }
}
