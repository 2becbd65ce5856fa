export function isValidBST(root: TreeNode | null): boolean {
  if (root === null) return true;
  const { val, left, right } = root;
  return (!left || left < val) && (!right || right > val) && isValidBST(left) && isValidBST(right);
}
