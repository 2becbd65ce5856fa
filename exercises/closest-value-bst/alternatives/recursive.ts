export function closestValue(root: TreeNode, target: number): number {
  const child = target < root.val ? root.left : root.right;
  if (!child) return root.val;
  const [low, high] = [root.val, closestValue(child, target)].sort((a, b) => a - b);
  return Math.abs(target - low) <= Math.abs(target - high) ? low : high;
}
