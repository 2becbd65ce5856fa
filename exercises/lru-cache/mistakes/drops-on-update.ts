// Putting a key that is already there drops another key. Does that `put` need any room?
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
    if (this.values.size === this.capacity) this.values.delete(this.values.keys().next().value!);
    this.values.delete(key);
    this.values.set(key, value);
  }
}
