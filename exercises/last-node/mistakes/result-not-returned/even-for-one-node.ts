export function lastNode(root: TreeNode | null): TreeNode | null {
  if (root === null) return null;
  lastOf([root]);
}

function lastOf(row: TreeNode[]): TreeNode {
  const next = row.flatMap(({ left, right }) => [left, right]).filter((child) => child !== null);
  return next.length > 0 ? lastOf(next) : row.at(-1)!;
}
