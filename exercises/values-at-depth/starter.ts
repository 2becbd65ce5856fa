export function valuesAtDepth(root: TreeNode | null, depth: number): number[] {
  // Your code goes here.
  return [];
}
