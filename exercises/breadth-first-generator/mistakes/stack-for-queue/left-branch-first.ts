export function* breadthFirst(root: NaryNode | null): Iterable<number> {
  const waiting = root === null ? [] : [root];
  while (waiting.length > 0) {
    const node = waiting.shift()!;
    yield node.val;
    waiting.unshift(...node.children);
  }
}
