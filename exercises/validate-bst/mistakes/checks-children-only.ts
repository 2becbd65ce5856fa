// You compare a node only with its own children. A key further down can suit its parent and still be on the wrong side
// of a node higher up. What does a node need to know about all the nodes above it?
export function isValidBST(root: TreeNode | null): boolean {
  if (root === null) return true;
  if (root.left !== null && root.left.val >= root.val) return false;
  if (root.right !== null && root.right.val <= root.val) return false;
  return isValidBST(root.left) && isValidBST(root.right);
}
