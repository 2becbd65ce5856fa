export function findLeaves(root: TreeNode | null, row = root ? [root] : []): number[][] {
  if (row.length === 0) return [];
  const next = row.flatMap(({ left, right }) => [left, right]).filter((child) => child !== null);
  return [row.map(({ val }) => val), ...findLeaves(root, next)];
}
