export function lastNode(root: TreeNode | null): TreeNode | null {
  if (root === null) return null;
  return lastNode(root.right ?? root.left) ?? root;
}
