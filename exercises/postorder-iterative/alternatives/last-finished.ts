export function postorderTraversal(root: TreeNode | null): number[] {
  const values: number[] = [];
  const above: TreeNode[] = [];
  let finished: TreeNode | undefined;
  let node = root;
  while (node || above.length > 0) {
    for (; node; node = node.left) above.push(node);
    const top = above.at(-1)!;
    if (top.right && top.right !== finished) {
      node = top.right;
    } else {
      values.push(top.val);
      finished = above.pop();
    }
  }
  return values;
}
