export function findPath(start: GraphNode, goal: GraphNode): number[] | null {
  const waiting = [{ node: start, path: [start.val] }];
  while (waiting.length > 0) {
    const { node, path } = waiting.shift()!;
    if (node === goal) return path;
    for (const { to } of node.edges) {
      waiting.push({ node: to, path: [...path, to.val] });
    }
  }
  return null;
}
