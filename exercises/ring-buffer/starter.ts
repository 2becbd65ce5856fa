import { RingNode } from './ring-node.ts';

export class RingBuffer<T> {
  head = new RingNode<T>();
  size = 0;

  constructor(capacity: number) {}

  write(value: T): void {}

  read(): T {
    throw new Error('Not written yet');
  }

  overwrite(value: T): void {}

  clear(): void {}
}
