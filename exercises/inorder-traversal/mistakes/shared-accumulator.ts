// Your answer still holds values from an earlier call. An array that is declared outside the function is made only
// once, so every call adds to the same one. Where could each call get its own?
const values: number[] = [];

export function inorderTraversal(root: TreeNode | null): number[] {
  if (root === null) return values;
  inorderTraversal(root.left);
  values.push(root.val);
  inorderTraversal(root.right);
  return values;
}
