// Your answers on small graphs are right, but large ones take too many steps, as happens when paths are tried
// one by one. Once you know the cheapest way to a node, no other way to that node is worth following. Which
// node's cost can you be sure of next?
export function cheapestPath(start: GraphNode, goal: GraphNode): number | null {
  const onPath = new Set<GraphNode>();
  let best = Infinity;
  function explore(node: GraphNode, cost: number): void {
    if (node === goal) best = Math.min(best, cost);
    if (node === goal || onPath.has(node)) return;
    onPath.add(node);
    for (const { to, weight } of node.edges) explore(to, cost + weight);
    onPath.delete(node);
  }
  explore(start, 0);
  return best === Infinity ? null : best;
}
