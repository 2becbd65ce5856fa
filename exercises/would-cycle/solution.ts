export function wouldCycle(from: GraphNode, to: GraphNode): boolean {
  const visited = new Set<GraphNode>();

  function leadsBack(node: GraphNode): boolean {
    if (node === from) return true;
    if (visited.has(node)) return false;
    visited.add(node);
    return node.edges.some((edge) => leadsBack(edge.to));
  }

  return leadsBack(to);
}
