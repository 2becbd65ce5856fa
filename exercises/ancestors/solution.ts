export function ancestors(node: ParentNode): number[] {
  const values: number[] = [];
  for (let above = node.parent; above !== null; above = above.parent) values.push(above.val);
  return values;
}
