function insert(node: ParentNode | null, parent: ParentNode | null, val: number): ParentNode {
  if (!node) return new ParentNode(val, null, null, parent);
  if (val >= node.val) node.right = insert(node.right, node, val);
  else node.left = insert(node.left, node, val);
  return node;
}

export function insertWithParent(root: ParentNode | null, val: number): ParentNode {
  return insert(root, null, val);
}
