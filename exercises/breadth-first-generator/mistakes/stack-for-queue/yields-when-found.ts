export function* breadthFirst(root: NaryNode | null): Iterable<number> {
  if (root === null) return;
  yield root.val;
  const waiting = [root];
  while (waiting.length > 0) {
    for (const child of waiting.pop()!.children) {
      yield child.val;
      waiting.push(child);
    }
  }
}
