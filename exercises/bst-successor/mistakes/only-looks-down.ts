// When a node has no right child, you say that it has no successor. But the next larger value can also be
// above it. Where does an in-order walk go once it has finished a left subtree?
export function successor(node: ParentNode): ParentNode | null {
  if (node.right !== null) {
    let below = node.right;
    while (below.left !== null) below = below.left;
    return below;
  }
  return null;
}
