// You notice a cycle only when an edge leads straight back. A cycle can be longer than that: the way back may pass
// through any number of other nodes.
export function wouldCycle(from: GraphNode, to: GraphNode): boolean {
  return from === to || to.edges.some((edge) => edge.to === from);
}
