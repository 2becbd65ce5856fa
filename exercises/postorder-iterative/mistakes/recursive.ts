// Your order is right, but each level of the tree takes one more nested call, and a very deep tree has more levels than
// there is room for. What do those waiting calls remember, and could an array of your own remember it for them?
export function postorderTraversal(root: TreeNode | null): number[] {
  if (root === null) return [];
  return [...postorderTraversal(root.left), ...postorderTraversal(root.right), root.val];
}
