export function generateTrees(n: number): (TreeNode | null)[] {
  // Your code goes here.
  return [];
}
