export function closestValue(root: TreeNode, target: number): number {
  let best = root.val;
  let node: TreeNode | null = root;
  while (node !== null) {
    const gain = Math.abs(best - target) - Math.abs(node.val - target);
    if (gain === 0) best = Math.min(best, node.val);
    // equivalent(> to >=): a gain of 0 is dealt with on the line above
    else if (gain > 0) best = node.val;
    // equivalent(< to <=): once the target itself is found, nothing on either side is closer
    node = target < node.val ? node.left : node.right;
  }
  return best;
}
