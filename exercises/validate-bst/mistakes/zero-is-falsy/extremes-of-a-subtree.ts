function keysOf(node: TreeNode | null): number[] {
  return node ? [...keysOf(node.left), node.val, ...keysOf(node.right)] : [];
}

export function isValidBST(root: TreeNode | null): boolean {
  if (root === null) return true;
  const largestLeft = keysOf(root.left).at(-1) || -Infinity;
  const smallestRight = keysOf(root.right).at(0) || Infinity;
  return (
    largestLeft < root.val && root.val < smallestRight && isValidBST(root.left) && isValidBST(root.right)
  );
}
