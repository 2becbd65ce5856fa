export function findLeaves(root: TreeNode | null): number[][] {
  const rounds: number[][] = [];

  /** Returns how many rounds it takes to remove this subtree. */
  function collect(node: TreeNode | null): number {
    if (node === null) return 0;
    const round = Math.max(collect(node.left), collect(node.right));
    (rounds[round] ??= []).push(node.val);
    return round + 1;
  }

  collect(root);
  return rounds;
}
