// The values below the root do not come out as numbers. Calling a generator function gives you a generator, not its
// values, and a plain `yield` hands over one thing just as it is. How can you pass on each value of another
// generator?
export function* depthFirst(root: NaryNode | null): Iterable<number> {
  if (root === null) return;
  yield root.val;
  for (const child of root.children) yield depthFirst(child);
}
