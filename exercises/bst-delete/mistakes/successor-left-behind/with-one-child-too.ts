function outermost(node: TreeNode, side: 'left' | 'right'): number {
  return node[side] ? outermost(node[side], side) : node.val;
}

export function deleteNode(root: TreeNode | null, key: number): TreeNode | null {
  if (root === null) return null;
  if (key < root.val) root.left = deleteNode(root.left, key);
  else if (key > root.val) root.right = deleteNode(root.right, key);
  else if (root.right) root.val = outermost(root.right, 'left');
  else if (root.left) root.val = outermost(root.left, 'right');
  else return null;
  return root;
}
