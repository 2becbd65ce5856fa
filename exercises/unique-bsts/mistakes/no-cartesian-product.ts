// Some trees are missing. For one root there can be several left subtrees and several right ones, and any of the first
// can go with any of the second. With 2 on the left and 5 on the right, how many trees should that root give?
export function generateTrees(n: number): (TreeNode | null)[] {
  return treesOn(1, n);
}

function treesOn(low: number, high: number): (TreeNode | null)[] {
  if (low > high) return [null];
  const trees: TreeNode[] = [];
  for (let key = low; key <= high; key++) {
    const lefts = treesOn(low, key - 1);
    const rights = treesOn(key + 1, high);
    for (let i = 0; i < Math.max(lefts.length, rights.length); i++) {
      trees.push(new TreeNode(key, lefts[i] ?? null, rights[i] ?? null));
    }
  }
  return trees;
}
