// Your values are right, but you read far ahead in the tree before you hand them over. A generator pauses at each
// `yield` until the next value is wanted, so give each value as soon as you reach its node.
export function* breadthFirst(root: NaryNode | null): Iterable<number> {
  const queue = root === null ? [] : [root];
  for (const node of queue) queue.push(...node.children);
  for (const node of queue) yield node.val;
}
