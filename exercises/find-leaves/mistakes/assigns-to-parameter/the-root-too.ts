export function findLeaves(root: TreeNode | null): number[][] {
  const take = (node: TreeNode | null): number[] => {
    if (node === null) return [];
    if (node.left || node.right) return [...take(node.left), ...take(node.right)];
    const { val } = node;
    node = null;
    return [val];
  };
  const rounds: number[][] = [];
  while (root !== null) rounds.push(take(root));
  return rounds;
}
