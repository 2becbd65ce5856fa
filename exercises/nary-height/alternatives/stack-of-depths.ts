export function maxDepth(root: NaryNode | null): number {
  let deepest = 0;
  const stack = root ? [{ node: root, depth: 1 }] : [];
  while (stack.length > 0) {
    const { node, depth } = stack.pop()!;
    if (depth > deepest) deepest = depth;
    for (const child of node.children) stack.push({ node: child, depth: depth + 1 });
  }
  return deepest;
}
