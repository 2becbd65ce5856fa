export function valuesAtDepth(root: TreeNode | null, depth: number): number[] {
  const values: number[] = [];
  const stack = [{ node: root, at: 0 }];
  while (stack.length > 0) {
    const { node, at } = stack.pop()!;
    if (node === null || at > depth) continue;
    if (at === depth) values.push(node.val);
    stack.push({ node: node.right, at: at + 1 }, { node: node.left, at: at + 1 });
  }
  return values;
}
