export function isValidBST(root: TreeNode | null): boolean {
  const above: TreeNode[] = [];
  let previous: number | null = null;
  for (let node = root; node || above.length > 0; node = node.right) {
    for (; node; node = node.left) above.push(node);
    node = above.pop()!;
    if (previous && node.val <= previous) return false;
    previous = node.val;
  }
  return true;
}
