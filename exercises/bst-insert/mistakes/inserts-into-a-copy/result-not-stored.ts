export function insertIntoBST(root: TreeNode | null, val: number): TreeNode | null {
  if (root === null) return new TreeNode(val);
  if (val < root.val) insertIntoBST(root.left, val);
  else insertIntoBST(root.right, val);
  return root;
}
