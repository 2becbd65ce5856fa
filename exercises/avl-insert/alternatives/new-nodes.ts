const heightOf = (node: AvlNode | null): number => node?.height ?? 0;

function join(left: AvlNode | null, val: number, right: AvlNode | null): AvlNode {
  return new AvlNode(val, left, right, 1 + Math.max(heightOf(left), heightOf(right)));
}

function balanced(left: AvlNode | null, val: number, right: AvlNode | null): AvlNode {
  if (left && left.height > heightOf(right) + 1) {
    const inner = left.right;
    return inner && inner.height > heightOf(left.left)
      ? join(join(left.left, left.val, inner.left), inner.val, join(inner.right, val, right))
      : join(left.left, left.val, join(inner, val, right));
  }
  if (right && right.height > heightOf(left) + 1) {
    const inner = right.left;
    return inner && inner.height > heightOf(right.right)
      ? join(join(left, val, inner.left), inner.val, join(inner.right, right.val, right.right))
      : join(join(left, val, inner), right.val, right.right);
  }
  return join(left, val, right);
}

export function insert(root: AvlNode | null, val: number): AvlNode {
  if (!root) return join(null, val, null);
  return val < root.val
    ? balanced(insert(root.left, val), root.val, root.right)
    : balanced(root.left, root.val, insert(root.right, val));
}
