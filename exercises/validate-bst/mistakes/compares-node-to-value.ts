// Your answer is the same whatever the keys are, so check each side of your comparisons, and which way they point. The
// usual cause is a whole node where its key was meant: < and > between an object and a number always give false.
export function isValidBST(root: TreeNode | null): boolean {
  if (root === null) return true;
  if (root.left !== null && root.left >= root.val) return false;
  if (root.right !== null && root.right <= root.val) return false;
  return isValidBST(root.left) && isValidBST(root.right);
}
