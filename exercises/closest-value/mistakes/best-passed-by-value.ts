// You always get the root's value back, whatever lies below it. If a closer value is found further down, how
// does it get back to the caller? Assigning to a parameter will not do that, since a number is copied when it
// is passed to a function.
export function closestValue(root: TreeNode | null, target: number): number | null {
  if (root === null) return null;
  const best = root.val;
  search(root, target, best);
  return best;
}

function search(node: TreeNode | null, target: number, best: number): void {
  if (node === null) return;
  const distance = Math.abs(node.val - target);
  const bestDistance = Math.abs(best - target);
  if (distance < bestDistance || (distance === bestDistance && node.val < best)) {
    best = node.val;
  }
  search(node.left, target, best);
  search(node.right, target, best);
}
