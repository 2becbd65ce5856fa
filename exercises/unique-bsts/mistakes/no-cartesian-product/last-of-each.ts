export function generateTrees(high: number, low = 1): (TreeNode | null)[] {
  if (low > high) return [null];
  return Array.from({ length: high - low + 1 }, (_, index) => low + index).map(
    (key) => new TreeNode(key, generateTrees(key - 1, low).at(-1), generateTrees(high, key + 1).at(-1)),
  );
}
