function all(node: TreeNode | null, test: (node: TreeNode) => boolean): boolean {
  return node === null || (test(node) && all(node.left, test) && all(node.right, test));
}

export function isValidBST(root: TreeNode | null): boolean {
  return all(
    root,
    ({ val, left, right }) => all(left, (node) => node.val < val) && all(right, (node) => node.val > val),
  );
}
