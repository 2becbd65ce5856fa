export function maxDepth(root: NaryNode | null): number {
  if (root === null) return 0;
  return 1 + root.children.map(maxDepth).reduce((a, b) => Math.max(a, b));
}
