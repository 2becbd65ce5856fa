export function maxDepth(root: NaryNode | null): number {
  if (root === null) return 0;
  let tallestChild = 0;
  for (const child of root.children) tallestChild = Math.max(tallestChild, maxDepth(child));
  return tallestChild + 1;
}
