// A comparison is skipped when a key is 0. In a condition, 0 counts as false just as null does, so a test for "there is
// nothing to compare with" also throws away a real 0.
export function isValidBST(root: TreeNode | null, low?: number, high?: number): boolean {
  if (root === null) return true;
  if (low && root.val <= low) return false;
  if (high && root.val >= high) return false;
  return isValidBST(root.left, low, root.val) && isValidBST(root.right, root.val, high);
}
