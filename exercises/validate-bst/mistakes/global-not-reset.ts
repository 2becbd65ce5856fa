// Your first call is right, but later ones compare their keys with a key from an earlier tree. A variable outside the
// function keeps its value from one call to the next. Where could each call get a fresh one?
let previous = -Infinity;

export function isValidBST(root: TreeNode | null): boolean {
  if (root === null) return true;
  if (!isValidBST(root.left) || root.val <= previous) return false;
  previous = root.val;
  return isValidBST(root.right);
}
