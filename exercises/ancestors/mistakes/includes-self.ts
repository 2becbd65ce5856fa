// Your answer starts with the node's own value, but a node is not its own ancestor. Which node should be the
// first that you record, and which the last?
export function ancestors(node: ParentNode): number[] {
  const values: number[] = [];
  for (let above = node; above !== null; above = above.parent) values.push(above.val);
  return values;
}
