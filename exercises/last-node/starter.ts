export function lastNode(root: TreeNode | null): TreeNode | null {
  if (root === null) return null;
  if (root.left === null && root.right === null) return root;
  if (height(root.left) > height(root.right)) {
    lastNode(root.left);
  } else {
    lastNode(root.right);
  }
}

function height(node: TreeNode | null): number {
  return node === null ? 0 : 1 + Math.max(height(node.left), height(node.right));
}
