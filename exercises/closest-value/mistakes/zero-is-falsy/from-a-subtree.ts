export function closestValue(root: TreeNode | null, target: number): number | null {
  if (root === null) return null;
  const below = [closestValue(root.left, target), closestValue(root.right, target)].filter(
    Boolean,
  ) as number[];
  return [root.val, ...below].sort((a, b) => Math.abs(a - target) - Math.abs(b - target) || a - b)[0];
}
