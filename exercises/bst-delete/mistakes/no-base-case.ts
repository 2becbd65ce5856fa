// When the key is not in the tree, your search runs out of nodes and then reads from null. What should happen when
// there is no node left to look at?
export function deleteNode(root: TreeNode | null, key: number): TreeNode | null {
  if (key === root.val) {
    if (root.left === null) return root.right;
    if (root.right === null) return root.left;
    let successor = root.right;
    while (successor.left) successor = successor.left;
    root.val = successor.val;
    root.right = deleteNode(root.right, successor.val);
    return root;
  }
  if (key < root.val) root.left = deleteNode(root.left, key);
  else root.right = deleteNode(root.right, key);
  return root;
}
