export function findPath(start: GraphNode, goal: GraphNode): number[] | null {
  const visited = new Set([start]);
  const path: number[] = [];
  const waiting = [start];
  while (waiting.length > 0) {
    const node = waiting.pop()!;
    path.push(node.val);
    if (node === goal) return path;
    for (const { to } of node.edges) {
      if (!visited.has(to)) waiting.push(to);
      visited.add(to);
    }
  }
  return null;
}
