export function successor(node: ParentNode): ParentNode | null {
  let root = node;
  while (root.parent) root = root.parent;
  let best: ParentNode | null = null;
  for (let at: ParentNode | null = root; at; at = at.val > node.val ? at.left : at.right) {
    if (at.val > node.val) best = at;
  }
  return best;
}
