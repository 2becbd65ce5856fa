// Nodes that belong in the tree never reach your answer. A call hands its node back only with `return`, and only to
// the line that called it. Does every path through your function return its node, and does the caller use it?
export function buildTree(values: number[], depth: number): NaryNode {
  return grow(0, values, depth);
}

function grow(val: number, values: number[], levelsLeft: number) {
  const node = new NaryNode(val);
  if (levelsLeft === 0) return node;
  for (const value of values) {
    node.children.push(grow(value, values, levelsLeft - 1));
  }
}
