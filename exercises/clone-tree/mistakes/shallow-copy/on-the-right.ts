export function cloneTree(root: TreeNode | null): TreeNode | null {
  if (root === null) return null;
  return new TreeNode(root.val, cloneTree(root.left), root.right);
}
