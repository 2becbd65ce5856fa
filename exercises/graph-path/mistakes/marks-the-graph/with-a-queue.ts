type Marked = GraphNode & { path?: number[] };

export function findPath(start: Marked, goal: Marked): number[] | null {
  start.path = [start.val];
  const waiting = [start];
  while (waiting.length > 0) {
    const node = waiting.shift()!;
    if (node === goal) return node.path!;
    for (const { to } of node.edges as { to: Marked }[]) {
      if (to.path) continue;
      to.path = [...node.path!, to.val];
      waiting.push(to);
    }
  }
  return null;
}
