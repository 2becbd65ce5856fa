// The tree is just as it was. Setting a parameter or a variable to null changes only that variable, and the parent still
// points at the node. What must you assign to, for a link to change?
export function clearTree(root: TreeNode | null): void {
  if (root === null) return;
  clearTree(root.left);
  clearTree(root.right);
  root = null;
}
