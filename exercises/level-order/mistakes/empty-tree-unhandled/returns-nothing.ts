export function levelOrder(root: TreeNode | null): number[][] {
  if (root === null) return;
  const rows = [[root]];
  for (const row of rows) {
    const next = row.flatMap((node) => [node.left ?? [], node.right ?? []].flat());
    if (next.length > 0) rows.push(next);
  }
  return rows.map((row) => row.map((node) => node.val));
}
