// Your values end as soon as you meet a node without children. A leaf ends only its own branch: other nodes may still
// be waiting for their turn. When is the whole walk really over?
export function* breadthFirst(root: NaryNode | null): Iterable<number> {
  const queue = root === null ? [] : [root];
  for (const node of queue) {
    yield node.val;
    if (node.children.length === 0) return;
    queue.push(...node.children);
  }
}
