export function* breadthFirst(root: NaryNode | null): Iterable<number> {
  const queue: NaryNode[] = [];
  for (let node = root; node && node.children.length > 0; node = queue.shift()!) {
    yield node.val;
    queue.push(...node.children);
  }
}
