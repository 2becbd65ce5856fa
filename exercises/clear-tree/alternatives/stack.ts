export function clearTree(root: TreeNode | null): void {
  const stack = [root];
  while (stack.length > 0) {
    const node = stack.pop();
    if (!node) continue;
    stack.push(node.left, node.right);
    node.left = node.right = null;
  }
}
