export function cloneTree(root: TreeNode | null): TreeNode | null {
  if (root === null) return null;
  return new TreeNode(root.val, root.left, cloneTree(root.right));
}
