export function cheapestPath(start: GraphNode, goal: GraphNode): number | null {
  const settled = new Set<GraphNode>();
  const offers = [{ node: start, cost: 0 }];
  while (offers.length > 0) {
    // No weight is negative, so nothing found later can beat the cheapest offer.
    const { node, cost } = offers.sort((a, b) => b.cost - a.cost).pop()!;
    if (node === goal) return cost;
    if (settled.has(node)) continue;
    settled.add(node);
    for (const { to, weight } of node.edges) offers.push({ node: to, cost: cost + weight });
  }
  return null;
}
