export function maxDepth(root: TreeNode | null): number {
  // Your code goes here.
  return 0;
}
