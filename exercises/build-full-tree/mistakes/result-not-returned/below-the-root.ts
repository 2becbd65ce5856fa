export function buildTree(values: number[], depth: number): NaryNode {
  return new NaryNode(0, depth === 0 ? [] : values.map((value) => grow(value, values, depth - 1)));
}

function grow(val: number, values: number[], levelsLeft: number) {
  const node = new NaryNode(val);
  if (levelsLeft === 0) return node;
  for (const value of values) {
    node.children.push(grow(value, values, levelsLeft - 1));
  }
}
