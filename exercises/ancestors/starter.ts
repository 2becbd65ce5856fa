const found: number[] = [];

export function ancestors(node: ParentNode): number[] {
  if (node.parent === null) return found;
  found.push(node.parent.val);
  return ancestors(node.parent);
}
