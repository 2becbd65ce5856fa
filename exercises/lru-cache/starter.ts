export class LRUCache {
  constructor(capacity: number) {
    // Your code here.
  }

  get(key: number): number {
    // Your code here.
    return -1;
  }

  put(key: number, value: number): void {
    // Your code here.
  }
}
