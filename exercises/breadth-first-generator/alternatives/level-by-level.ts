function* valuesFrom(level: NaryNode[]): Iterable<number> {
  if (level.length === 0) return;
  yield* level.map((node) => node.val);
  yield* valuesFrom(level.flatMap((node) => node.children));
}

export function breadthFirst(root: NaryNode | null): Iterable<number> {
  return valuesFrom(root ? [root] : []);
}
