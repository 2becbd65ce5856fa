// Your function gives undefined for every tree that has nodes. A recursive call hands its result only to the line
// that called it: check that each call's result is used, and that every path ends in a return.
export function closestValue(root: TreeNode | null, target: number): number | null {
  if (root === null) return null;
  return search(root, target, root.val);
}

function search(node: TreeNode | null, target: number, best: number): number {
  if (node === null) return best;
  const gain = Math.abs(best - target) - Math.abs(node.val - target);
  const closest = gain > 0 || (gain === 0 && node.val < best) ? node.val : best;
  search(node.left, target, closest);
  search(node.right, target, closest);
}
