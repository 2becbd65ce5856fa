export function valuesAtDepth(root: TreeNode | null, depth: number): number[] {
  if (root === null) return [];
  if (depth === 0) return [root.val];
  return [...valuesAtDepth(root.left, depth - 1), root.val, ...valuesAtDepth(root.right, depth - 1)];
}
