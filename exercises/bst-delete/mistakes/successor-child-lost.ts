// When you move a neighbouring key up and cut its old node off, other keys vanish with it. That node has no child on
// one side, but it can have one on the other. Where should that child go?
export function deleteNode(root: TreeNode | null, key: number): TreeNode | null {
  if (root === null) return null;
  if (key < root.val) root.left = deleteNode(root.left, key);
  else if (key > root.val) root.right = deleteNode(root.right, key);
  else if (root.left === null || root.right === null) return root.left ?? root.right;
  else {
    let [parent, neighbour] = [root, root.right];
    while (neighbour.left) [parent, neighbour] = [neighbour, neighbour.left];
    root.val = neighbour.val;
    parent[parent.left === neighbour ? 'left' : 'right'] = null;
  }
  return root;
}
