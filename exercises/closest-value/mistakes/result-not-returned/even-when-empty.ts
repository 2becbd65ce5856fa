export function closestValue(root: TreeNode | null, target: number): number | null {
  const search = (node: TreeNode | null, best: number | null): number | null => {
    if (node === null) return best;
    const gain = best === null ? 1 : Math.abs(best - target) - Math.abs(node.val - target);
    if (gain > 0 || (gain === 0 && node.val < best)) best = node.val;
    return search(node.right, search(node.left, best));
  };
  search(root, null);
}
