// You reject a good tree when it has negative keys, as if there were a lower limit near 0. If you start with
// a limit, beware that Number.MIN_VALUE is not the lowest number: it is a tiny positive one.
export function isValidBST(root: TreeNode | null): boolean {
  return liesBetween(root, Number.MIN_VALUE, Number.MAX_VALUE);
}

function liesBetween(node: TreeNode | null, low: number, high: number): boolean {
  if (node === null) return true;
  if (node.val <= low || node.val >= high) return false;
  return liesBetween(node.left, low, node.val) && liesBetween(node.right, node.val, high);
}
