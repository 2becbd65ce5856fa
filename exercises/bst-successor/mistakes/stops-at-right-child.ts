// You return the right child, which is larger, but not always the next larger. Where in the right subtree is
// its smallest value?
export function successor(node: ParentNode): ParentNode | null {
  if (node.right !== null) return node.right;
  let above = node;
  while (above.parent !== null && above.parent.right === above) above = above.parent;
  return above.parent;
}
