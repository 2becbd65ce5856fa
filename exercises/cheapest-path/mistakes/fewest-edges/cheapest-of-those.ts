export function cheapestPath(start: GraphNode, goal: GraphNode): number | null {
  const seen = new Set<GraphNode>();
  let level = new Map([[start, 0]]);
  while (level.size > 0 && !level.has(goal)) {
    for (const node of level.keys()) seen.add(node);
    const next = new Map<GraphNode, number>();
    for (const [node, cost] of level) {
      for (const { to, weight } of node.edges) {
        if (!seen.has(to)) next.set(to, Math.min(next.get(to) ?? Infinity, cost + weight));
      }
    }
    level = next;
  }
  return level.get(goal) ?? null;
}
