export function deleteNode(root: TreeNode | null, key: number): TreeNode | null {
  if (root === null) return null;
  if (key < root.val) root.left = deleteNode(root.left, key);
  else if (key > root.val) root.right = deleteNode(root.right, key);
  else if (root.left === null || root.right === null) return root.left ?? root.right;
  else {
    let [parent, neighbour] = [root, root.left];
    while (neighbour.right) [parent, neighbour] = [neighbour, neighbour.right];
    root.val = neighbour.val;
    parent[parent.left === neighbour ? 'left' : 'right'] = null;
  }
  return root;
}
