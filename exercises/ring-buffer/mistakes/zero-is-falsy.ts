// Your buffer takes a stored `0` for an unused node. Can a node's value tell you whether it is in use?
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
    if (!this.head.value) throw new RangeError('The buffer is empty.');
    const oldest = this.head.value as T;
    this.head.value = undefined;
    this.head = this.head.next;
    this.size--;
    return oldest;
  }

  overwrite(value: T): void {
    if (this.size === this.capacity) this.read();
    this.write(value);
  }

  clear(): void {
    for (; this.size > 0; this.size--) {
      this.head.value = undefined;
      this.head = this.head.next;
    }
  }
}
