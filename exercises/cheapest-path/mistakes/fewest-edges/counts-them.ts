export function cheapestPath(start: GraphNode, goal: GraphNode): number | null {
  const costs = new Map([[start, 0]]);
  for (const [node, cost] of costs) {
    for (const { to } of node.edges) if (!costs.has(to)) costs.set(to, cost + 1);
  }
  return costs.get(goal) ?? null;
}
