export function clearTree(root: TreeNode | null): void {
  let node = root;
  while (node) {
    const { left, right } = node;
    if (left) {
      node.left = left.right;
      left.right = node;
    } else {
      node.right = null;
    }
    node = left ?? right;
  }
}
