export function closestValue(root: TreeNode, target: number): number {
  let best = root.val;
  let node: TreeNode | null = root;
  while (node !== null) {
    const gain = Math.abs(best - target) - Math.abs(node.val - target);
    if (gain >= 0) best = node.val;
    node = target < node.val ? node.left : node.right;
  }
  return best;
}
