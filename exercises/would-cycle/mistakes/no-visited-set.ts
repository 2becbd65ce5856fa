// Your answers on small graphs are right, but take far too many steps where paths fork and join again. Is a
// node searched once for every path that leads to it? If it did not lead to the goal the first time, can it
// the second time?
export function wouldCycle(from: GraphNode, to: GraphNode): boolean {
  return from === to || to.edges.some((edge) => wouldCycle(from, edge.to));
}
