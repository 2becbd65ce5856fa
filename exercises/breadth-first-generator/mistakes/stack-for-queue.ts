// Your values dive down one branch before a level is finished. Breadth first goes on with the node that has
// waited longest. If you keep the waiting nodes in a list, at which end do they join it, and at which do they
// leave?
export function* breadthFirst(root: NaryNode | null): Iterable<number> {
  const waiting = root === null ? [] : [root];
  while (waiting.length > 0) {
    const node = waiting.pop()!;
    yield node.val;
    waiting.push(...node.children);
  }
}
