export function cheapestPath(start: GraphNode, goal: GraphNode): number | null {
  const onPath = new Set<GraphNode>();
  let best = Infinity;
  function explore(node: GraphNode, cost: number): void {
    if (node === goal) best = Math.min(best, cost);
    if (cost >= best || onPath.has(node)) return;
    onPath.add(node);
    for (const { to, weight } of node.edges) explore(to, cost + weight);
    onPath.delete(node);
  }
  explore(start, 0);
  return best === Infinity ? null : best;
}
