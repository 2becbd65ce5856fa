const found: number[] = [];

export function ancestors(node: ParentNode): number[] {
  if (node.parent === null) return [];
  found.push(node.parent.val);
  ancestors(node.parent);
  return found;
}
