export function generateTrees(high: number, low = 1): (TreeNode | null)[] {
  if (low > high) return [null];
  return Array.from({ length: high - low + 1 }, (_, index) => low + index).flatMap((key) => {
    const [lefts, rights] = [generateTrees(key - 1, low), generateTrees(high, key + 1)];
    return Array.from(
      { length: Math.max(lefts.length, rights.length) },
      (_, i) => new TreeNode(key, lefts[i] ?? lefts.at(-1), rights[i] ?? rights.at(-1)),
    );
  });
}
