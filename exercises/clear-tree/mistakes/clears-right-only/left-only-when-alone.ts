export function clearTree(root: TreeNode | null): void {
  if (root === null) return;
  const side = root.right ? 'right' : 'left';
  clearTree(root[side]);
  root[side] = null;
}
