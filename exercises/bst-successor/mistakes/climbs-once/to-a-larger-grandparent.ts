export function successor(node: ParentNode): ParentNode | null {
  if (node.right !== null) {
    let below = node.right;
    while (below.left !== null) below = below.left;
    return below;
  }
  return [node.parent, node.parent?.parent].find((above) => above && above.val > node.val) ?? null;
}
