export function levelOrder(root: TreeNode | null): number[][] {
  const levels: number[][] = [];
  let row = root ? [root] : [];
  while (row.length > 0) {
    levels.push(row.map(({ val }) => val));
    row = row.flatMap(({ left, right }) => [left, right]).filter((child) => child !== null);
  }
  return levels;
}
