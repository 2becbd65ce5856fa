export function appendComplete(root: TreeNode | null, size: number, val: number): TreeNode {
  if (root === null) return new TreeNode(val);
  root.left = appendComplete(root.left, size, val);
  return root;
}
