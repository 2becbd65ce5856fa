export function lastNode(root: TreeNode | null): TreeNode | null {
  if (!root?.left && !root?.right) return root;
  if (height(root.right) < height(root.left)) return lastNode(root.left);
  lastNode(root.right);
}

const height = (node: TreeNode | null): number =>
  node ? 1 + Math.max(height(node.left), height(node.right)) : 0;
