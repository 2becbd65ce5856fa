// The value 0 gets lost. In a condition, 0 counts as false just as null does, so a test for "nothing found yet" also
// throws away a 0 that was found.
export function closestValue(root: TreeNode | null, target: number): number | null {
  let best: number | null = null;
  function visit(node: TreeNode | null): void {
    if (node === null) return;
    const gain = best ? Math.abs(best - target) - Math.abs(node.val - target) : 1;
    if (gain > 0 || (gain === 0 && node.val < best!)) best = node.val;
    visit(node.left);
    visit(node.right);
  }
  visit(root);
  return best;
}
