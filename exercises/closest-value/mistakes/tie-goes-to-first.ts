// When two values are equally close, you keep whichever you happened to meet first. The order of your search should
// not decide: the smaller value must win.
export function closestValue(root: TreeNode | null, target: number): number | null {
  if (root === null) return null;
  let best = root.val;
  for (const value of [closestValue(root.left, target), closestValue(root.right, target)]) {
    if (value !== null && Math.abs(value - target) < Math.abs(best - target)) best = value;
  }
  return best;
}
