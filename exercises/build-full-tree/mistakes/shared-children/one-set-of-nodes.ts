export function buildTree(values: number[], depth: number): NaryNode {
  const children = values.map((value) => new NaryNode(value));
  if (depth > 1) for (const child of children) child.children = children;
  return new NaryNode(0, depth > 0 ? children : []);
}
