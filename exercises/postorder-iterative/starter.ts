export function postorderTraversal(root: TreeNode | null): number[] {
  // Your code goes here.
  return [];
}
