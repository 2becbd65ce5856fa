function heightOf(node: AvlNode | null): number {
  return node === null ? 0 : node.height;
}

function measured(node: AvlNode): AvlNode {
  node.height = 1 + Math.max(heightOf(node.left), heightOf(node.right));
  return node;
}

function rotateLeft(node: AvlNode): AvlNode {
  const top = node.right!;
  node.right = top.left;
  top.left = measured(node);
  return measured(top);
}

function rotateRight(node: AvlNode): AvlNode {
  const top = node.left!;
  node.left = top.right;
  top.right = measured(node);
  return measured(top);
}

export function insert(root: AvlNode | null, val: number): AvlNode {
  if (root === null) return new AvlNode(val);
  // equivalent(< to <=): val is not in the tree
  if (val < root.val) root.left = insert(root.left, val);
  else root.right = insert(root.right, val);

  const lean = heightOf(root.right) - heightOf(root.left);
  if (lean === 2) {
    if (heightOf(root.right!.left) === root.right!.height - 1) root.right = rotateRight(root.right!);
    return rotateLeft(root);
  }
  if (lean === -2) {
    if (heightOf(root.left!.right) === root.left!.height - 1) root.left = rotateLeft(root.left!);
    return rotateRight(root);
  }
  return measured(root);
}
