export function successor(node: ParentNode): ParentNode | null {
  if (node.right !== null) {
    let below = node.right;
    while (below.left !== null) below = below.left;
    return below;
  }
  let above = node;
  while (above.parent !== null && above.parent.right === above) above = above.parent;
  return above.parent;
}
