export function cheapestPath(start: GraphNode, goal: GraphNode): number | null {
  const costs = new Map([[start, 0]]);
  for (let improved = true; improved;) {
    improved = false;
    for (const [node, cost] of [...costs]) {
      for (const { to, weight } of node.edges) {
        if (cost + weight >= (costs.get(to) ?? Infinity)) continue;
        costs.set(to, cost + weight);
        improved = true;
      }
    }
  }
  return costs.get(goal) ?? null;
}
