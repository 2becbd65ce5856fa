// You deal with the right side of a node, but not fully with its left. Each side needs two things: the subtree there
// must be taken apart, and the link to it must be cut. Check both for the left.
export function clearTree(root: TreeNode | null): void {
  if (root === null) return;
  for (const child of [root.left, root.right]) {
    if (child === null) continue;
    clearTree(child);
    root.right = null;
  }
}
