// You have the right values, but in the wrong order. The nearest ancestor, the parent, comes first, and the
// root comes last.
export function ancestors(node: ParentNode): number[] {
  const values: number[] = [];
  for (let above = node.parent; above !== null; above = above.parent) values.unshift(above.val);
  return values;
}
