function prune(node: TreeNode | null, leaves: number[]): TreeNode | null {
  if (node === null) return null;
  if (!node.left && !node.right) {
    leaves.push(node.val);
    return null;
  }
  node.right = prune(node.right, leaves);
  node.left = prune(node.left, leaves);
  return node;
}

export function findLeaves(root: TreeNode | null): number[][] {
  const rounds: number[][] = [];
  while (root) {
    rounds.push([]);
    root = prune(root, rounds.at(-1)!);
  }
  return rounds;
}
