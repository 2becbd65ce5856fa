const rootOf = (node: ParentNode): ParentNode => (node.parent ? rootOf(node.parent) : node);

function inOrder(node: ParentNode | null): ParentNode[] {
  return node ? [...inOrder(node.left), node, ...inOrder(node.right)] : [];
}

export function successor(node: ParentNode): ParentNode | null {
  const nodes = inOrder(rootOf(node));
  return nodes[nodes.indexOf(node) + 1] ?? null;
}
