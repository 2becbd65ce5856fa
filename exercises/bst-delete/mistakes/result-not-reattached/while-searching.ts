export function deleteNode(root: TreeNode | null, key: number): TreeNode | null {
  if (root === null) return null;
  if (key === root.val) {
    if (root.left === null) return root.right;
    if (root.right === null) return root.left;
    let successor = root.right;
    while (successor.left) successor = successor.left;
    root.val = successor.val;
    root.right = deleteNode(root.right, successor.val);
    return root;
  }
  if (key < root.val) deleteNode(root.left, key);
  else deleteNode(root.right, key);
  return root;
}
