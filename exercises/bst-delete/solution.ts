export function deleteNode(root: TreeNode | null, key: number): TreeNode | null {
  if (root === null) return null;
  if (key < root.val) root.left = deleteNode(root.left, key);
  else if (key > root.val) root.right = deleteNode(root.right, key);
  // equivalent(left to right): the successor can also replace a node that has only a right child
  else if (root.left === null || root.right === null) return root.left || root.right;
  else {
    let successor = root.right;
    while (successor.left) successor = successor.left;
    root.val = successor.val;
    root.right = deleteNode(root.right, successor.val);
  }
  return root;
}
