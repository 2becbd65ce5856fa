export function wouldCycle(from: GraphNode, to: GraphNode): boolean {
  const queue = [to];
  for (const node of queue) {
    if (node === from) return true;
    for (const edge of node.edges) queue.push(edge.to);
  }
  return false;
}
