// Your search goes round and round when the graph has a cycle. Unlike in a tree, edges can lead back to a node
// where you have already been. How could you recognise such a node?
export function findPath(start: GraphNode, goal: GraphNode): number[] | null {
  const path: number[] = [];

  function search(node: GraphNode): boolean {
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
