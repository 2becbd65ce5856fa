export function maxDepth(root: TreeNode | null): number {
  let deepest = 0;
  const stack = [{ node: root, depth: 1 }];
  while (stack.length > 0) {
    const { node, depth } = stack.pop()!;
    if (node === null) continue;
    deepest = Math.max(deepest, depth);
    stack.push({ node: node.left, depth: depth + 1 }, { node: node.right, depth: depth + 1 });
  }
  return deepest;
}
