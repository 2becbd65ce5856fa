export function wouldCycle(from: GraphNode, to: GraphNode): boolean {
  return to.edges.some((edge) => edge.to === from);
}
