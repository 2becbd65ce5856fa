// You have the right number of trees, but some are the same tree. Putting a node in an array does not copy it, so
// changing its links afterwards changes the entries that are already there. How many root nodes do you need?
export function generateTrees(n: number): (TreeNode | null)[] {
  return treesOn(1, n);
}

function treesOn(low: number, high: number): (TreeNode | null)[] {
  if (low > high) return [null];
  const trees: TreeNode[] = [];
  for (let key = low; key <= high; key++) {
    const lefts = treesOn(low, key - 1);
    const rights = treesOn(key + 1, high);
    const root = new TreeNode(key);
    for (const left of lefts) {
      for (const right of rights) {
        root.left = left;
        root.right = right;
        trees.push(root);
      }
    }
  }
  return trees;
}
