function holds(node: TreeNode | null, wanted: TreeNode): boolean {
  return node !== null && (node === wanted || holds(node.left, wanted) || holds(node.right, wanted));
}

export function lowestCommonAncestor(root: TreeNode, p: TreeNode, q: TreeNode): TreeNode {
  const side = [root.left, root.right].find((child) => holds(child, p) && holds(child, q));
  return side ? lowestCommonAncestor(side, p, q) : root;
}
