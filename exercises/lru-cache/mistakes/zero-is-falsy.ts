// A key whose value is 0 is taken for a missing one. How do you tell that a key is not there?
export class LRUCache {
  // A Map keeps its keys in the order in which they were added.
  private values = new Map<number, number>();

  constructor(private capacity: number) {}

  get(key: number): number {
    const value = this.values.get(key);
    if (!value) return -1;
    this.values.delete(key);
    this.values.set(key, value);
    return value;
  }

  put(key: number, value: number): void {
    this.values.delete(key);
    this.values.set(key, value);
    if (this.values.size > this.capacity) this.values.delete(this.values.keys().next().value!);
  }
}
