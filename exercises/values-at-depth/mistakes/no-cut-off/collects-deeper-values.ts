export function valuesAtDepth(root: TreeNode | null, depth: number): number[] {
  if (root === null) return [];
  const below = [root.left, root.right].flatMap((child) => valuesAtDepth(child, depth - 1));
  return depth <= 0 ? [root.val, ...below] : below;
}
