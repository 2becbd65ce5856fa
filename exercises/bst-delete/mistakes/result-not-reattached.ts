// The tree that you return has not taken in the change below. Removing a node gives a subtree a new top, and
// returning that node, or assigning it to a variable, changes no link. Where must the result for a subtree be
// stored, and which node should then be returned?
export function deleteNode(root: TreeNode | null, key: number): TreeNode | null {
  if (root === null) return null;
  if (key === root.val) {
    if (root.left === null) return root.right;
    if (root.right === null) return root.left;
    let successor = root.right;
    while (successor.left) successor = successor.left;
    root.val = successor.val;
    deleteNode(root.right, successor.val);
    return root;
  }
  if (key < root.val) deleteNode(root.left, key);
  else deleteNode(root.right, key);
  return root;
}
