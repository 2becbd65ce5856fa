export function cloneTree(root: TreeNode | null): TreeNode | null {
  // Your code goes here.
  return null;
}
