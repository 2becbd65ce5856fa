// You leave marks on the graph itself. They are still there after you return, and would mislead the next search.
// Keep your notes on where you have been in something of your own, outside the nodes.
export function findPath(start: GraphNode, goal: GraphNode): number[] | null {
  const path: number[] = [];

  function search(node: GraphNode & { visited?: boolean }): boolean {
    if (node.visited) return false;
    node.visited = true;
    path.push(node.val);
    if (node === goal) return true;
    for (const { to } of node.edges) {
      if (search(to)) return true;
    }
    path.pop();
    return false;
  }

  return search(start) ? path : null;
}
