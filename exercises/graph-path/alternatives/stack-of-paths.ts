export function findPath(start: GraphNode, goal: GraphNode): number[] | null {
  const waiting = [{ node: start, path: [start.val] }];
  while (waiting.length > 0) {
    const { node, path } = waiting.pop()!;
    if (node === goal) return path;
    for (const { to } of node.edges) {
      if (!path.includes(to.val)) waiting.push({ node: to, path: [...path, to.val] });
    }
  }
  return null;
}
