// You give a node's children together, but then finish the first child's whole branch before the next child's turn
// comes. A level runs across all the branches. How could you remember the nodes whose children are still to come?
export function* breadthFirst(root: NaryNode | null): Iterable<number> {
  if (root === null) return;
  yield root.val;
  yield* below(root);
}

function* below(node: NaryNode): Iterable<number> {
  for (const child of node.children) yield child.val;
  for (const child of node.children) yield* below(child);
}
