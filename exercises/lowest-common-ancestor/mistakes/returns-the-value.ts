// You find the right node, but return its value. Return the node itself.
export function lowestCommonAncestor(root: TreeNode, p: TreeNode, q: TreeNode): TreeNode {
  function search(node: TreeNode | null): TreeNode | null {
    if (node === null || node === p || node === q) return node;
    const [left, right] = [search(node.left), search(node.right)];
    return left && right ? node : (left ?? right);
  }
  return search(root).val;
}
