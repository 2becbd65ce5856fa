// A node that holds 0 is treated as if it were missing, and so is everything below it. In a condition, 0 counts as
// false: test the node, not its value.
export function treeSum(root: TreeNode | null): number {
  if (!root?.val) return 0;
  return root.val + treeSum(root.left) + treeSum(root.right);
}
