export function isValidBST(root: TreeNode | null, low = -Infinity, high = Infinity): boolean {
  if (root === null) return true;
  return (
    low < root &&
    root < high &&
    isValidBST(root.left, low, root.val) &&
    isValidBST(root.right, root.val, high)
  );
}
