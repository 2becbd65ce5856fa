export function isValidBST(root: TreeNode | null): boolean {
  if (root === null) return true;
  if (root.left !== null && root.left >= root.val) return false;
  if (root.right !== null && root.right <= root.val) return false;
  return isValidBST(root.left) && isValidBST(root.right);
}
