const found: number[] = [];

export function ancestors(node: ParentNode): number[] {
  if (node.parent === null) return found;
  ancestors(node.parent);
  found.unshift(node.parent.val);
  return found;
}
