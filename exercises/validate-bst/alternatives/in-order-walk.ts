export function isValidBST(root: TreeNode | null): boolean {
  const above: TreeNode[] = [];
  let previous: TreeNode | null = null;
  for (let node = root; node || above.length > 0; node = node.right) {
    for (; node; node = node.left) above.push(node);
    node = above.pop()!;
    if (previous && node.val <= previous.val) return false;
    previous = node;
  }
  return true;
}
