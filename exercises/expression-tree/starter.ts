export function evaluate(root: TreeNode<string>): number {
  // Your code goes here.
  return 0;
}
