export function successor(node: ParentNode): ParentNode | null {
  if (node.right !== null) {
    let below = node.right;
    while (below.left !== null) below = below.left;
    return below;
  }
  return node.parent?.left === node ? node.parent : null;
}
