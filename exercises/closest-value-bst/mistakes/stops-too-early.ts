// You stop as soon as the next node down is no closer. But a child can be far from the target and still have
// the closest value below it. Where does the path really end?
export function closestValue(root: TreeNode, target: number): number {
  const child = target < root.val ? root.left : root.right;
  if (child === null) return root.val;
  const gain = Math.abs(root.val - target) - Math.abs(child.val - target);
  return gain > 0 || (gain === 0 && child.val < root.val) ? closestValue(child, target) : root.val;
}
