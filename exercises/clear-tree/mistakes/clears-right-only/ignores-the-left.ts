export function clearTree(root: TreeNode | null): void {
  if (root === null) return;
  clearTree(root.right);
  root.right = null;
}
