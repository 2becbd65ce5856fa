export function isValidBST(root: TreeNode | null, low = -Infinity, high = Infinity): boolean {
  if (root === null) return true;
  const { val, left, right } = root;
  return low <= val && val < high && isValidBST(left, low, val) && isValidBST(right, val, high);
}
