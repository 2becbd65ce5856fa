// You record a node's value as soon as you reach it, which is called preorder. In order, a node has to wait for some
// other values first. Which ones?
export function inorderTraversal(root: TreeNode | null): number[] {
  if (root === null) return [];
  return [root.val, ...inorderTraversal(root.left), ...inorderTraversal(root.right)];
}
