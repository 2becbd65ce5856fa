function largest(node: TreeNode): number {
  return node.right ? largest(node.right) : node.val;
}

export function deleteNode(root: TreeNode | null, key: number): TreeNode | null {
  if (root === null) return null;
  if (key < root.val) deleteNode(root.left, key);
  else if (key > root.val) deleteNode(root.right, key);
  else if (root.left === null || root.right === null) return root.left ?? root.right;
  else {
    root.val = largest(root.left);
    deleteNode(root.left, root.val);
  }
  return root;
}
