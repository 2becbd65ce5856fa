// The same node appears in several places in your tree. Handing one array or node to several parents does not copy it:
// they all point at the very same thing. Each parent needs children that were made for it alone.
export function buildTree(values: number[], depth: number): NaryNode {
  let children: NaryNode[] = [];
  for (let level = 0; level < depth; level++) children = values.map((value) => new NaryNode(value, children));
  return new NaryNode(0, children);
}
