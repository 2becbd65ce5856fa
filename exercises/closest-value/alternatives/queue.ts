export function closestValue(root: TreeNode | null, target: number): number | null {
  let best: number | null = null;
  const queue = root ? [root] : [];
  for (const { val, left, right } of queue) {
    const distance = Math.abs(val - target);
    const bestDistance: number = best === null ? Infinity : Math.abs(best - target);
    if (distance < bestDistance || (distance === bestDistance && val < best!)) best = val;
    if (left) queue.push(left);
    if (right) queue.push(right);
  }
  return best;
}
