// You reject a good tree when its keys are very large or very small. Any limits that you start with must let
// every key through, and keys here go beyond 32 bits. Which values lie beyond every number?
export function isValidBST(root: TreeNode | null): boolean {
  return liesBetween(root, -(2 ** 31) - 1, 2 ** 31);
}

function liesBetween(node: TreeNode | null, low: number, high: number): boolean {
  if (node === null) return true;
  if (node.val <= low || node.val >= high) return false;
  return liesBetween(node.left, low, node.val) && liesBetween(node.right, node.val, high);
}
