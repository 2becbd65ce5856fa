// A key that `get` has just found is dropped too soon. Does reading a key count as using it?
export class LRUCache {
  // A Map keeps its keys in the order in which they were added.
  private values = new Map<number, number>();

  constructor(private capacity: number) {}

  get(key: number): number {
    return this.values.get(key) ?? -1;
  }

  put(key: number, value: number): void {
    this.values.delete(key);
    this.values.set(key, value);
    if (this.values.size > this.capacity) this.values.delete(this.values.keys().next().value!);
  }
}
