export function wouldCycle(from: GraphNode, to: GraphNode): boolean {
  const reached = [to];
  for (const node of reached) {
    for (const edge of node.edges) {
      if (!reached.some((other) => other.val === edge.to.val)) reached.push(edge.to);
    }
  }
  return reached.includes(from);
}
