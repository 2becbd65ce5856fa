export function closestValue(root: TreeNode, target: number): number {
  // Your code here.
  return root.val;
}
