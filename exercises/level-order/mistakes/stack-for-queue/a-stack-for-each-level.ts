export function levelOrder(root: TreeNode | null): number[][] {
  const below = (row: TreeNode[]): number[][] => {
    if (row.length === 0) return [];
    const values: number[] = [];
    const next: TreeNode[] = [];
    for (let node = row.pop(); node; node = row.pop()) {
      values.push(node.val);
      next.push(...[node.left, node.right].filter((child) => child !== null));
    }
    return [values, ...below(next)];
  };
  return below(root ? [root] : []);
}
