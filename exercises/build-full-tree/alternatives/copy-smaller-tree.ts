function copy({ val, children }: NaryNode): NaryNode {
  return { val, children: children.map(copy) };
}

export function buildTree(values: number[], depth: number): NaryNode {
  if (depth === 0) return { val: 0, children: [] };
  const smaller = buildTree(values, depth - 1);
  return { val: 0, children: values.map((val) => ({ ...copy(smaller), val })) };
}
