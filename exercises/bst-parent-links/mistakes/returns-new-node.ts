// You return the node that you added, but the caller needs the root of the whole tree. The two are the same
// only when the tree was empty.
export function insertWithParent(root: ParentNode | null, val: number): ParentNode {
  const leaf = new ParentNode(val);
  if (root === null) return leaf;
  let above = root;
  for (let node: ParentNode | null = root; node; node = val < node.val ? node.left : node.right) {
    above = node;
  }
  if (val < above.val) above.left = leaf;
  else above.right = leaf;
  leaf.parent = above;
  return leaf;
}
