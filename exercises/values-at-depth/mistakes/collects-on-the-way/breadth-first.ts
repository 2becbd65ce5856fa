export function valuesAtDepth(root: TreeNode | null, depth: number): number[] {
  const queue = root ? [{ node: root, at: 0 }] : [];
  for (const { node, at } of queue) {
    if (at === depth) break;
    for (const child of [node.left, node.right]) if (child) queue.push({ node: child, at: at + 1 });
  }
  return queue.map(({ node }) => node.val);
}
