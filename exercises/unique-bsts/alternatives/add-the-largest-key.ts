/** The largest key can go at any point of the right edge, with what was there as its left subtree. */
function withLargest(tree: TreeNode | null, key: number): TreeNode[] {
  const onTop = new TreeNode(key, tree);
  if (tree === null) return [onTop];
  return [onTop, ...withLargest(tree.right, key).map((right) => new TreeNode(tree.val, tree.left, right))];
}

export function generateTrees(n: number): (TreeNode | null)[] {
  let trees: (TreeNode | null)[] = [null];
  for (let key = 1; key <= n; key++) trees = trees.flatMap((tree) => withLargest(tree, key));
  return trees;
}
