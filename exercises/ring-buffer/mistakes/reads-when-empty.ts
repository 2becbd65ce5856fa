// Your `read` carries on when the buffer is empty. What should it do when there is no value to give?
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
    if (this.size === 0) return undefined as T;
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
    this.head = this.tail;
    this.size = 0;
  }
}
