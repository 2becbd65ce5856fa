// Your answer lists every node that the search has tried, even those that led nowhere. When a node turns out not to
// be on the way to the goal, what should happen to its place in the path?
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
    return false;
  }

  return search(start) ? path : null;
}
