// Only the root loses its links. Once a link is null, you can no longer follow it to the nodes below. Look at the order
// of your steps: when do you go down, and when do you cut?
export function clearTree(root: TreeNode | null): void {
  if (root === null) return;
  root.left = null;
  root.right = null;
  clearTree(root.left);
  clearTree(root.right);
}
