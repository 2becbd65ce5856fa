export function deleteNode(root: TreeNode | null, key: number): TreeNode | null {
  return remove(root!, key);
}

function remove(node: TreeNode, key: number): TreeNode | null {
  if (key === node.val) return join(node.left, node.right);
  const side = key < node.val ? 'left' : 'right';
  node[side] &&= remove(node[side], key);
  return node;
}

function join(low: TreeNode | null, high: TreeNode | null): TreeNode | null {
  return low ? new TreeNode(low.val, low.left, join(low.right, high)) : high;
}
