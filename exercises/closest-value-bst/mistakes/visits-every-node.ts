// Your answers are right, but you read far more of the tree than you need. Compare the target with a node's
// value: on one side of that node, every value is even further away. Do you have to go there at all?
export function closestValue(root: TreeNode, target: number): number {
  let best = root.val;
  for (const child of [root.left, root.right]) {
    if (child === null) continue;
    const value = closestValue(child, target);
    const gain = Math.abs(best - target) - Math.abs(value - target);
    if (gain > 0 || (gain === 0 && value < best)) best = value;
  }
  return best;
}
