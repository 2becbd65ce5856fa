export function levelOrder(root: TreeNode | null): number[][] {
  // Your code goes here.
  return [];
}
