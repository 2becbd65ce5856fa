const values: number[] = [];

export function inorderTraversal(root: TreeNode | null): number[] {
  if (root === null) return [];
  inorderTraversal(root.left);
  values.push(root.val);
  inorderTraversal(root.right);
  return values;
}
