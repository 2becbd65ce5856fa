/** Cuts a tree into one of the values below `val` and one of those above it. */
function split(node: TreeNode | null, val: number): [TreeNode | null, TreeNode | null] {
  if (!node) return [null, null];
  if (node.val < val) {
    const [below, above] = split(node.right, val);
    node.right = below;
    return [node, above];
  }
  const [below, above] = split(node.left, val);
  node.left = above;
  return [below, node];
}

export function insertIntoBST(root: TreeNode | null, val: number): TreeNode | null {
  return new TreeNode(val, ...split(root, val));
}
