export function valuesAtDepth(root: TreeNode | null, depth: number): number[] {
  let row = root ? [root] : [];
  for (let reached = 0; reached < depth && row.length > 0; reached++) {
    row = row.flatMap(({ left, right }) => [left, right]).filter((child) => child !== null);
  }
  return row.map(({ val }) => val);
}
