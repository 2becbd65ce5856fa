// You get only the root's value. Each recursive call has an array of its own, and what it finds is lost unless the
// caller uses the result. Remember too that concat makes a new array and leaves the old one as it was.

export function inorderTraversal(root: TreeNode | null): number[] {
  const values: number[] = [];
  if (root === null) return values;
  inorderTraversal(root.left);
  values.push(root.val);
  inorderTraversal(root.right);
  return values;
}
