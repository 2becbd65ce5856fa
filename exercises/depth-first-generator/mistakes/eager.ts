// Your values are right, but you read far ahead in the tree before you hand them over. A generator pauses at each
// `yield` until the next value is wanted, so give each value as soon as you reach its node.
export function* depthFirst(root: NaryNode | null): Iterable<number> {
  if (root !== null) yield* valuesIn(root);
}

function valuesIn(node: NaryNode): number[] {
  return [node.val, ...node.children.flatMap(valuesIn)];
}
