export class RingNode<T> {
  value: T | undefined = undefined;
  /** A new node is a ring of one. */
  next: RingNode<T> = this;
}
