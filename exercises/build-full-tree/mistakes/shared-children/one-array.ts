export function buildTree(values: number[], depth: number): NaryNode {
  const children: NaryNode[] = [];
  function grow(val: number, levelsLeft: number): NaryNode {
    const node = new NaryNode(val, children);
    if (levelsLeft > 0) for (const value of values) node.children.push(grow(value, levelsLeft - 1));
    return node;
  }
  return grow(0, depth);
}
