type Tree<T> = { item: T; left: Tree<T>; right: Tree<T> } | null;

export class Heap<T> {
  size = 0;
  #root: Tree<T> = null;

  constructor(private compare: (a: T, b: T) => number) {}

  push(item: T): void {
    this.#root = this.#merge(this.#root, { item, left: null, right: null });
    this.size++;
  }

  pop(): T {
    const first = this.peek();
    this.#root = this.#merge(this.#root!.left, this.#root!.right);
    this.size--;
    return first;
  }

  peek(): T {
    if (!this.#root) throw new RangeError('empty');
    return this.#root.item;
  }

  #merge(a: Tree<T>, b: Tree<T>): Tree<T> {
    if (!a || !b) return a ?? b;
    if (this.compare(a.item, b.item) > 0) return this.#merge(b, a);
    return { item: a.item, left: this.#merge(a.right, b), right: a.left };
  }
}
