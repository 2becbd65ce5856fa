export function findPath(start: GraphNode, goal: GraphNode): number[] | null {
  const path: number[] = [];

  function search(node: GraphNode & { visited?: boolean }): boolean {
    if (node.visited) return false;
    path.push(node.val);
    if (node === goal) return true;
    node.visited = true;
    for (const { to } of node.edges) {
      if (search(to)) return true;
    }
    path.pop();
    return false;
  }

  return search(start) ? path : null;
}
