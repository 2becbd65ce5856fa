// A value that is already in the tree ends up on the wrong side. Look at what your comparison does when the
// two values are equal: they must go to the right.
export function insertWithParent(root: ParentNode | null, val: number): ParentNode {
  if (root === null) return new ParentNode(val);
  const side = val <= root.val ? 'left' : 'right';
  const child = insertWithParent(root[side], val);
  root[side] = child;
  child.parent = root;
  return root;
}
