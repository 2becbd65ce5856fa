interface RedBlackNode {
  val: number;
  left: RedBlackNode | null;
  right: RedBlackNode | null;
  red: boolean;
}

export class RedBlackSet {
  root: RedBlackNode | null = null;
  size = 0;

  add(val: number): void {
    // Your code here.
  }

  has(val: number): boolean {
    // Your code here.
    return false;
  }

  *[Symbol.iterator](): Iterator<number> {
    // Your code here.
  }
}
