let deepest = 0;

export function maxDepth(root: NaryNode | null): number {
  if (root === null) return 0;
  visit(root, 1);
  return deepest;
}

function visit(node: NaryNode, depth: number): void {
  if (depth > deepest) deepest = depth;
  for (const child of node.children) visit(child, depth + 1);
}
