export function levelOrder(root: TreeNode | null): number[][] {
  const levels: number[][] = [];
  if (root === null) return [[]];
  let row = [root];
  while (row.length > 0) {
    levels.push(row.map(({ val }) => val));
    row = row.flatMap(({ left, right }) => [left, right]).filter((child) => child !== null);
  }
  return levels;
}
