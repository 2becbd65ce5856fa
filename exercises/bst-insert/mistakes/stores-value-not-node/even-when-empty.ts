export function insertIntoBST(root: TreeNode | null, val: number): TreeNode | null {
  if (root === null) return val;
  if (val < root.val) root.left = insertIntoBST(root.left, val);
  else root.right = insertIntoBST(root.right, val);
  return root;
}
