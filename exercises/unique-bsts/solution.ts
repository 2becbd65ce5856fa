export function generateTrees(n: number): (TreeNode | null)[] {
  return treesOn(1, n);
}

function treesOn(low: number, high: number): (TreeNode | null)[] {
  if (low > high) return [null];
  const trees: TreeNode[] = [];
  for (let key = low; key <= high; key++) {
    const lefts = treesOn(low, key - 1);
    const rights = treesOn(key + 1, high);
    for (const left of lefts) {
      for (const right of rights) trees.push(new TreeNode(key, left, right));
    }
  }
  return trees;
}
