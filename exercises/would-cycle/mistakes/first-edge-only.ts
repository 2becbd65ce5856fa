// You follow only the first edge of each node. A `return` inside a loop ends the loop in its first turn. One edge
// that leads nowhere does not settle the question: when may you give up on a node?
export function wouldCycle(from: GraphNode, to: GraphNode): boolean {
  const visited = new Set<GraphNode>();

  function leadsBack(node: GraphNode): boolean {
    if (node === from) return true;
    if (visited.has(node)) return false;
    visited.add(node);
    for (const edge of node.edges) return leadsBack(edge.to);
    return false;
  }

  return leadsBack(to);
}
