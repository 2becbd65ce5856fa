export function cloneTree(root: TreeNode | null): TreeNode | null {
  if (root === null) return null;
  return new TreeNode(root.val, root.left && { ...root.left }, root.right && { ...root.right });
}
