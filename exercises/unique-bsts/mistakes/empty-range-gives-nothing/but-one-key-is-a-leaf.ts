export function generateTrees(high: number, low = 1): (TreeNode | null)[] {
  if (low === high) return [new TreeNode(low)];
  return Array.from({ length: high - low + 1 }, (_, index) => low + index).flatMap((key) => {
    const [lefts, rights] = [generateTrees(key - 1, low), generateTrees(high, key + 1)];
    return lefts.flatMap((left) => rights.map((right) => new TreeNode(key, left, right)));
  });
}
