export function appendComplete(root: TreeNode | null, size: number, val: number): TreeNode {
  // Your code goes here.
  return root ?? new TreeNode();
}
