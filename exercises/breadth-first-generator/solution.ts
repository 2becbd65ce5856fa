export function* breadthFirst(root: NaryNode | null): Iterable<number> {
  const queue = root === null ? [] : [root];
  // The loop also reaches the nodes that are added while it runs.
  for (const node of queue) {
    yield node.val;
    queue.push(...node.children);
  }
}
