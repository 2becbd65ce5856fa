export function buildTree(values: number[], depth: number): NaryNode {
  grow(0, values, depth);
}

function grow(val: number, values: number[], levelsLeft: number): NaryNode {
  const node = new NaryNode(val);
  if (levelsLeft === 0) return node;
  for (const value of values) node.children.push(grow(value, values, levelsLeft - 1));
  return node;
}
