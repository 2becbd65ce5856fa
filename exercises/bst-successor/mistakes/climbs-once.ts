// When there is no right child you go up, but not always far enough. The successor can be any number of
// levels above, or there may be none. What tells you that an ancestor comes after your node, and not before
// it?
export function successor(node: ParentNode): ParentNode | null {
  if (node.right !== null) {
    let below = node.right;
    while (below.left !== null) below = below.left;
    return below;
  }
  return node.parent;
}
