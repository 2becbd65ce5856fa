export function cheapestPath(start: GraphNode, goal: GraphNode): number | null {
  // Your code here.
  return null;
}
