export function insertIntoBST(root: TreeNode | null, val: number): TreeNode | null {
  if (root === null) return new TreeNode(val);
  return val < root.val
    ? new TreeNode(root.val, insertIntoBST(root.left, val), root.right)
    : new TreeNode(root.val, root.left, insertIntoBST(root.right, val));
}
