import { RingNode } from '../ring-node.ts';

export class RingBuffer<T> {
  head: RingNode<T>;
  size = 0;

  constructor(readonly capacity: number) {
    const nodes = Array.from({ length: capacity }, () => new RingNode<T>());
    nodes.forEach((node, index) => (node.next = nodes[(index + 1) % capacity]));
    this.head = nodes[0];
  }

  write(value: T): void {
    if (this.size >= this.capacity) throw new RangeError('full');
    this.overwrite(value);
  }

  read(): T {
    if (this.size < 1) throw new RangeError('empty');
    const { value, next } = this.head;
    this.head = next;
    this.size -= 1;
    return value as T;
  }

  overwrite(value: T): void {
    let node = this.head;
    for (let passed = 0; passed < this.size; passed++) node = node.next;
    node.value = value;
    if (this.size < this.capacity) this.size += 1;
    else this.head = node.next;
  }

  clear(): void {
    this.size = 0;
  }
}
