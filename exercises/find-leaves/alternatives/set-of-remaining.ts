export function findLeaves(root: TreeNode | null): number[][] {
  const remaining = new Set(root ? [root] : []);
  for (const { left, right } of remaining) {
    if (left) remaining.add(left);
    if (right) remaining.add(right);
  }
  const rounds: number[][] = [];
  while (remaining.size > 0) {
    const leaves = [...remaining].filter(
      ({ left, right }) => !remaining.has(left!) && !remaining.has(right!),
    );
    for (const leaf of leaves) remaining.delete(leaf);
    rounds.push(leaves.map(({ val }) => val));
  }
  return rounds;
}
