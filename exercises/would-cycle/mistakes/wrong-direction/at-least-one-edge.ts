export function wouldCycle(from: GraphNode, to: GraphNode): boolean {
  const visited = new Set<GraphNode>();

  function leads(node: GraphNode): boolean {
    if (node === to) return true;
    if (visited.has(node)) return false;
    visited.add(node);
    return node.edges.some((edge) => leads(edge.to));
  }

  return from.edges.some((edge) => leads(edge.to));
}
