export function treeSum(root: TreeNode | null): number {
  // Write your answer here.
  return 0;
}
