function floorOf(node: TreeNode | null, target: number): number {
  if (!node) return -Infinity;
  return node.val > target ? floorOf(node.left, target) : Math.max(node.val, floorOf(node.right, target));
}

function ceilingOf(node: TreeNode | null, target: number): number {
  if (!node) return Infinity;
  return node.val < target ? ceilingOf(node.right, target) : Math.min(node.val, ceilingOf(node.left, target));
}

export function closestValue(root: TreeNode, target: number): number {
  const [floor, ceiling] = [floorOf(root, target), ceilingOf(root, target)];
  return target - floor <= ceiling - target ? floor : ceiling;
}
