export function postorderTraversal(root: TreeNode | null): number[] {
  // Node, right, left is easy with a stack, and it is postorder backwards.
  const backwards: number[] = [];
  const stack = root ? [root] : [];
  while (stack.length > 0) {
    const node = stack.pop()!;
    backwards.push(node.val);
    if (node.left) stack.push(node.left);
    if (node.right) stack.push(node.right);
  }
  return backwards.reverse();
}
