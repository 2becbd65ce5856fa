export function wouldCycle(from: GraphNode, to: GraphNode): boolean {
  // Your code here.
  return false;
}
