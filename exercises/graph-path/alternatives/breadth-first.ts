export function findPath(start: GraphNode, goal: GraphNode): number[] | null {
  const cameFrom = new Map<GraphNode, GraphNode | null>([[start, null]]);
  for (const node of cameFrom.keys()) {
    for (const { to } of node.edges) if (!cameFrom.has(to)) cameFrom.set(to, node);
  }
  if (!cameFrom.has(goal)) return null;
  const path: number[] = [];
  for (let node: GraphNode | null = goal; node; node = cameFrom.get(node)!) path.unshift(node.val);
  return path;
}
