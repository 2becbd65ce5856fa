// Your answer also holds the nodes that you pass on the way down. You have to walk through those, but only one depth
// is asked for. When should a value be recorded?
export function valuesAtDepth(root: TreeNode | null, depth: number): number[] {
  if (root === null) return [];
  if (depth === 0) return [root.val];
  return [root.val, ...valuesAtDepth(root.left, depth - 1), ...valuesAtDepth(root.right, depth - 1)];
}
