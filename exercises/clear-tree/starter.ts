export function clearTree(root: TreeNode | null): void {
  if (root === null) return;
  for (const child of [root.left, root.right]) {
    if (child === null) continue;
    clearTree(child);
    root.right = null;
  }
}
