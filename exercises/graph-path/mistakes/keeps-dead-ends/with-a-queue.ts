export function findPath(start: GraphNode, goal: GraphNode): number[] | null {
  const visited = new Set<number>();
  const waiting = [start];
  while (waiting.length > 0) {
    const node = waiting.shift()!;
    if (visited.has(node.val)) continue;
    visited.add(node.val);
    if (node === goal) return [...visited];
    for (const { to } of node.edges) waiting.push(to);
  }
  return null;
}
