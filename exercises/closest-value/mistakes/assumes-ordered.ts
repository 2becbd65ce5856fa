// You follow one path down, choosing left or right by comparing with the target. That works in a search tree, but
// this tree is in no order, so the closest value can be on the side that you skip.
export function closestValue(root: TreeNode | null, target: number): number | null {
  if (root === null) return null;
  let best = root.val;
  for (let node: TreeNode | null = root; node; node = target < node.val ? node.left : node.right) {
    const gain = Math.abs(best - target) - Math.abs(node.val - target);
    if (gain > 0 || (gain === 0 && node.val < best)) best = node.val;
  }
  return best;
}
