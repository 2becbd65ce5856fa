export function deleteNode(root: TreeNode | null, key: number): TreeNode | null {
  if (root === null) return null;
  if (key !== root.val) {
    deleteNode(key < root.val ? root.left : root.right, key);
    return root;
  }
  if (root.left === null || root.right === null) return root.left ?? root.right;
  let smallest = root.right;
  while (smallest.left) smallest = smallest.left;
  smallest.left = root.left;
  return root.right;
}
