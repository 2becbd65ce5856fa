export function postorderTraversal(root: TreeNode | null): number[] {
  const values: number[] = [];
  const stack = root ? [root] : [];
  while (stack.length > 0) {
    const children = [stack.at(-1)!.right, stack.at(-1)!.left].filter((child) => child !== null);
    if (children.length > 0) stack.push(...children);
    else values.push(stack.pop()!.val);
  }
  return values;
}
