// You check whether `from` already leads to `to`. But then the new edge would only be a second way to the same
// place. Follow the new edge in your mind: where are you now, and where must you get to for a cycle?
export function wouldCycle(from: GraphNode, to: GraphNode): boolean {
  const visited = new Set<GraphNode>();

  function leads(node: GraphNode): boolean {
    if (node === to) return true;
    if (visited.has(node)) return false;
    visited.add(node);
    return node.edges.some((edge) => leads(edge.to));
  }

  return leads(from);
}
