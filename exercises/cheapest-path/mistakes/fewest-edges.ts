// You find a path with the fewest edges, which need not be the cheapest: several light edges can cost less than one
// heavy one. What should decide which node you go on from next?
export function cheapestPath(start: GraphNode, goal: GraphNode): number | null {
  const costs = new Map([[start, 0]]);
  for (const [node, cost] of costs) {
    for (const { to, weight } of node.edges) if (!costs.has(to)) costs.set(to, cost + weight);
  }
  return costs.get(goal) ?? null;
}
