export function findPath(start: GraphNode, goal: GraphNode): number[] | null {
  const visited = new Set<GraphNode>();
  const path: number[] = [];

  function search(node: GraphNode): boolean {
    if (visited.has(node)) return false;
    visited.add(node);
    path.push(node.val);
    if (node === goal) return true;
    for (const { to } of node.edges) {
      if (search(to)) return true;
    }
    path.pop();
    // equivalent(dropped return): undefined counts as false too
    return false;
  }

  return search(start) ? path : null;
}
