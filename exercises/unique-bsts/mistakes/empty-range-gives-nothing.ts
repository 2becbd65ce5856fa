// You lose every tree in which a node has an empty side. A loop over an empty array never runs, so "no subtrees to
// choose from" means no tree at all. How many trees are there with no keys: none, or one?
export function generateTrees(n: number): (TreeNode | null)[] {
  return treesOn(1, n);
}

function treesOn(low: number, high: number): (TreeNode | null)[] {
  if (low > high) return [];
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
