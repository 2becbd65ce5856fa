export function* breadthFirst(root: NaryNode | null): Iterable<number> {
  if (root === null) return;
  yield root.val;
  const queue = [root];
  for (const { children } of queue) {
    if (children.length === 0) return;
    for (const child of children) yield child.val;
    queue.push(...children);
  }
}
