let levels = 0;

export function maxDepth(root: TreeNode | null): number {
  if (root === null) return 0;
  for (let row = [root]; row.length > 0; levels++) {
    row = row.flatMap((node) => [node.left ?? [], node.right ?? []].flat());
  }
  return levels;
}
