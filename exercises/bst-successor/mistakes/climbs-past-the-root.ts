// Your code fails on the largest node. There the climb goes all the way to the root without finding anything,
// and the root's parent is null.
export function successor(node: ParentNode): ParentNode | null {
  if (node.right !== null) {
    let below = node.right;
    while (below.left !== null) below = below.left;
    return below;
  }
  let above = node;
  while (above.parent.right === above) above = above.parent;
  return above.parent;
}
