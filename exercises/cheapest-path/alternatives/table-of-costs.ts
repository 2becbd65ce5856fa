export function cheapestPath(start: GraphNode, goal: GraphNode): number | null {
  const costs: Record<number, number> = { [start.val]: 0 };
  const open = new Set([start]);
  while (open.size > 0) {
    const nearest = [...open].reduce((a, b) => (costs[b.val] < costs[a.val] ? b : a));
    open.delete(nearest);
    for (const { to, weight } of nearest.edges) {
      if (!(to.val in costs)) open.add(to);
      costs[to.val] = Math.min(costs[to.val] ?? Infinity, costs[nearest.val] + weight);
    }
  }
  return costs[goal.val] ?? null;
}
