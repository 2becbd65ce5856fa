// When one of the two nodes is above the other, you go one node too high. A node counts as being in its own subtree.
function isBelow(node: TreeNode | null, wanted: TreeNode): boolean {
  return node !== null && [node.left, node.right].some((child) => child === wanted || isBelow(child, wanted));
}

export function lowestCommonAncestor(root: TreeNode, p: TreeNode, q: TreeNode): TreeNode {
  const side = [root.left, root.right].find((child) => isBelow(child, p) && isBelow(child, q));
  return side ? lowestCommonAncestor(side, p, q) : root;
}
