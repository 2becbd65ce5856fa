// After `clear`, your buffer reads an old value. In an empty buffer, where must the next value go, seen from `head`?
import { RingNode } from '../ring-node.ts';

export class RingBuffer<T> {
  head = new RingNode<T>();
  size = 0;
  private tail = this.head;

  constructor(private readonly capacity: number) {
    for (let made = 1; made < capacity; made++) {
      const node = new RingNode<T>();
      node.next = this.head.next;
      this.head.next = node;
    }
  }

  write(value: T): void {
    if (this.size === this.capacity) throw new RangeError('The buffer is full.');
    this.tail.value = value;
    this.tail = this.tail.next;
    this.size++;
  }

  read(): T {
    if (this.size === 0) throw new RangeError('The buffer is empty.');
    const oldest = this.head.value as T;
    this.head = this.head.next;
    this.size--;
    return oldest;
  }

  overwrite(value: T): void {
    if (this.size === this.capacity) this.read();
    this.write(value);
  }

  clear(): void {
    this.size = 0;
  }
}
