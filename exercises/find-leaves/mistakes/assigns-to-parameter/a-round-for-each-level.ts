const height = (node: TreeNode | null): number =>
  node ? 1 + Math.max(height(node.left), height(node.right)) : 0;

export function findLeaves(root: TreeNode | null): number[][] {
  return Array.from({ length: height(root) }, () => take(root, []));
}

function take(node: TreeNode | null, leaves: number[]): number[] {
  if (node?.left || node?.right) return take(node.right, take(node.left, leaves));
  if (node) leaves.push(node.val);
  node = null;
  return leaves;
}
