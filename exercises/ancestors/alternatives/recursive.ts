export function ancestors(node: ParentNode): number[] {
  return node.parent ? [node.parent.val, ...ancestors(node.parent)] : [];
}
