export function levelOrder(root: TreeNode | null): number[][] {
  const from = (row: (TreeNode | null)[]): number[][] => {
    const next = row.flatMap((node) => [node?.left, node?.right]).filter(Boolean);
    return [row.map((node) => node?.val), ...(next.length > 0 ? from(next) : [])];
  };
  return from([root]);
}
