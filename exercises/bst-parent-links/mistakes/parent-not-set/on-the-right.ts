export function insertWithParent(root: ParentNode | null, val: number): ParentNode {
  const leaf = new ParentNode(val);
  if (root === null) return leaf;
  let above = root;
  for (let node: ParentNode | null = root; node; node = val < node.val ? node.left : node.right) {
    above = node;
  }
  if (val < above.val) above.left = leaf;
  else above.right = leaf;
  if (above.left === leaf) leaf.parent = above;
  return root;
}
