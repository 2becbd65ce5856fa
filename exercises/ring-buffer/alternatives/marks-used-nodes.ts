import { RingNode } from '../ring-node.ts';

export class RingBuffer<T> {
  head = new RingNode<T>();
  #free = this.head;
  readonly #used = new Set<RingNode<T>>();

  constructor(capacity: number) {
    let last = this.head;
    while (--capacity > 0) last = last.next = new RingNode<T>();
    last.next = this.head;
  }

  get size(): number {
    return this.#used.size;
  }

  write(value: T): void {
    if (this.#used.has(this.#free)) throw new RangeError('No node is free.');
    this.#used.add(this.#free);
    this.#free.value = value;
    this.#free = this.#free.next;
  }

  read(): T {
    const node = this.head;
    if (!this.#used.delete(node)) throw new RangeError('No node is in use.');
    this.head = node.next;
    return node.value as T;
  }

  overwrite(value: T): void {
    if (this.#used.has(this.#free)) this.read();
    this.write(value);
  }

  clear(): void {
    while (this.size > 0) this.read();
  }
}
