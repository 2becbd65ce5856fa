// Adding a value that is already there makes `size` grow. When does the set really gain a value?
interface RedBlackNode {
  val: number;
  left: RedBlackNode | null;
  right: RedBlackNode | null;
  red: boolean;
}

function isRed(node: RedBlackNode | null): node is RedBlackNode & { red: true } {
  return node !== null && node.red;
}

function rotateLeft(node: RedBlackNode): RedBlackNode {
  const top = node.right!;
  node.right = top.left;
  top.left = node;
  return top;
}

function rotateRight(node: RedBlackNode): RedBlackNode {
  const top = node.left!;
  node.left = top.right;
  top.right = node;
  return top;
}

function balanced(node: RedBlackNode): RedBlackNode {
  if (isRed(node.left) && isRed(node.left.right)) node.left = rotateLeft(node.left);
  if (isRed(node.right) && isRed(node.right.left)) node.right = rotateRight(node.right);
  if (isRed(node.left) && isRed(node.left.left)) node = rotateRight(node);
  else if (isRed(node.right) && isRed(node.right.right)) node = rotateLeft(node);
  else return node;
  node.left!.red = false;
  node.right!.red = false;
  return node;
}

function withValue(node: RedBlackNode | null, val: number): RedBlackNode {
  if (node === null) return { val, left: null, right: null, red: true };
  if (val < node.val) node.left = withValue(node.left, val);
  else node.right = withValue(node.right, val);
  return balanced(node);
}

function* valuesIn(node: RedBlackNode | null): Generator<number> {
  if (node === null) return;
  yield* valuesIn(node.left);
  yield node.val;
  yield* valuesIn(node.right);
}

export class RedBlackSet {
  root: RedBlackNode | null = null;
  size = 0;

  add(val: number): void {
    if (!this.has(val)) this.root = withValue(this.root, val);
    this.root.red = false;
    this.size++;
  }

  has(val: number): boolean {
    let node = this.root;
    while (node !== null && node.val !== val) node = val < node.val ? node.left : node.right;
    return node !== null;
  }

  [Symbol.iterator](): Iterator<number> {
    return valuesIn(this.root);
  }
}
