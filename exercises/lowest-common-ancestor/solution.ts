export function lowestCommonAncestor(root: TreeNode, p: TreeNode, q: TreeNode): TreeNode {
  /** The answer if both are in this subtree, else the one that is, else null. */
  function search(node: TreeNode | null): TreeNode | null {
    if (node === null || node === p || node === q) return node;
    const left = search(node.left);
    const right = search(node.right);
    return left === null ? right : right === null ? left : node;
  }
  return search(root)!;
}
