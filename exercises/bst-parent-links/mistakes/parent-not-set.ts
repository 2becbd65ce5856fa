// Going down your tree works, but the way back up is broken: a parent link does not lead to the node just
// above. Joining two nodes takes two links, one down and one up, on the left and on the right alike.
export function insertWithParent(root: ParentNode | null, val: number): ParentNode {
  if (root === null) return new ParentNode(val);
  const side = val < root.val ? 'left' : 'right';
  const child = insertWithParent(root[side], val);
  root[side] = child;
  return root;
}
