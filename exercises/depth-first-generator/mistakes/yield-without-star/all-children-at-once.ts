export function* depthFirst(root: NaryNode | null): Iterable<number> {
  if (root === null) return;
  yield root.val;
  yield root.children.map(depthFirst);
}
