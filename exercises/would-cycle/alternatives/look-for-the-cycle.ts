export function wouldCycle(from: GraphNode, to: GraphNode): boolean {
  const states = new Map<GraphNode, 'open' | 'done'>();

  function findsCycle(node: GraphNode): boolean {
    if (states.has(node)) return states.get(node) === 'open';
    states.set(node, 'open');
    const next = node.edges.map((edge) => edge.to);
    if (node === from) next.push(to);
    if (next.some(findsCycle)) return true;
    states.set(node, 'done');
    return false;
  }

  return findsCycle(from);
}
