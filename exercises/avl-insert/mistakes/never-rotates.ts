// You add the leaf and keep the heights right, but never restore the balance. On the way back up, look at each node's two heights.
function heightOf(node: AvlNode | null): number {
  return node === null ? 0 : node.height;
}

function measured(node: AvlNode): AvlNode {
  node.height = 1 + Math.max(heightOf(node.left), heightOf(node.right));
  return node;
}

export function insert(root: AvlNode | null, val: number): AvlNode {
  if (root === null) return new AvlNode(val);
  if (val < root.val) root.left = insert(root.left, val);
  else root.right = insert(root.right, val);
  return measured(root);
}
