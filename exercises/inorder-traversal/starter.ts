export function inorderTraversal(root: TreeNode | null): number[] {
  // Your code goes here.
  return [];
}
