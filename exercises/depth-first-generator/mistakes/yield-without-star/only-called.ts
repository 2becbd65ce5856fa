export function* depthFirst(root: NaryNode | null): Iterable<number> {
  if (root === null) return;
  yield root.val;
  for (const child of root.children) depthFirst(child);
}
