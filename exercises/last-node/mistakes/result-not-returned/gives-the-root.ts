export function lastNode(root: TreeNode | null): TreeNode | null {
  if (!root?.left && !root?.right) return root;
  lastNode(height(root.right) >= height(root.left) ? root.right : root.left);
  return root;
}

const height = (node: TreeNode | null): number =>
  node ? 1 + Math.max(height(node.left), height(node.right)) : 0;
