function count(node: TreeNode | null): number {
  return node ? 1 + count(node.left) + count(node.right) : 0;
}

export function appendComplete(root: TreeNode | null, size: number, val: number): TreeNode {
  if (root === null) return new TreeNode(val);
  const [onLeft, onRight] = [count(root.left), count(root.right)];
  const leftIsFull = Number.isInteger(Math.log2(onLeft + 1));
  if (leftIsFull && onRight < onLeft) root.right = appendComplete(root.right, onRight, val);
  else root.left = appendComplete(root.left, onLeft, val);
  return root;
}
