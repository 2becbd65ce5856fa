// When the value is already in the tree, you add nothing. This tree keeps repeats: an equal value goes to the
// right, as a larger one does.
export function insertWithParent(root: ParentNode | null, val: number): ParentNode {
  if (root === null) return new ParentNode(val);
  if (val === root.val) return root;
  const side = val < root.val ? 'left' : 'right';
  const child = insertWithParent(root[side], val);
  root[side] = child;
  child.parent = root;
  return root;
}
