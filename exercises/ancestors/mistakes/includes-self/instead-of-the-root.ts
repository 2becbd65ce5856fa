export function ancestors(node: ParentNode): number[] {
  const values: number[] = [];
  for (let above = node; above.parent !== null; above = above.parent) values.push(above.val);
  return values;
}
