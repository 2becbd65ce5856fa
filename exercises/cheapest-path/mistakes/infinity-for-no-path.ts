// When the goal cannot be reached, you return `Infinity`. That is a handy cost to start from, but the task asks for
// something else when there is no path.
export function cheapestPath(start: GraphNode, goal: GraphNode): number | null {
  const settled = new Set<GraphNode>();
  const offers = [{ node: start, cost: 0 }];
  while (offers.length > 0) {
    const { node, cost } = offers.sort((a, b) => b.cost - a.cost).pop()!;
    if (node === goal) return cost;
    if (settled.has(node)) continue;
    settled.add(node);
    for (const { to, weight } of node.edges) offers.push({ node: to, cost: cost + weight });
  }
  return Infinity;
}
