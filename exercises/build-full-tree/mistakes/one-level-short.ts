// Your tree is one level too short. The root is at depth 0, so it does not use up a level: with a depth of 1, it
// already has children.
export function buildTree(values: number[], depth: number): NaryNode {
  return grow(0, values, depth);
}

function grow(val: number, values: number[], levelsLeft: number): NaryNode {
  const node = new NaryNode(val);
  if (levelsLeft <= 1) return node;
  for (const value of values) node.children.push(grow(value, values, levelsLeft - 1));
  return node;
}
