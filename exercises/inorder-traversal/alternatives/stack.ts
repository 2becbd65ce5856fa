export function inorderTraversal(root: TreeNode | null): number[] {
  const values: number[] = [];
  const above: TreeNode[] = [];
  let node = root;
  while (node || above.length > 0) {
    if (node) {
      above.push(node);
      node = node.left;
    } else {
      const { val, right } = above.pop()!;
      values.push(val);
      node = right;
    }
  }
  return values;
}
