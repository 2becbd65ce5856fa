export function maxDepth(root: NaryNode | null): number {
  if (root === null) return -1;
  return Math.max(0, ...root.children.map((child) => 1 + maxDepth(child)));
}
