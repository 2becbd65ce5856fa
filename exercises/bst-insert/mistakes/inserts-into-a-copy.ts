// The tree that you were given does not get the new node. A variable or a parameter holds only a copy of a
// link, so assigning to it changes no node; and a copied node is not the original. Which field of which old
// node has to change?
export function insertIntoBST(root: TreeNode | null, val: number): TreeNode | null {
  if (root === null) return new TreeNode(val);
  let place: TreeNode | null = root;
  while (place !== null) {
    place = val < place.val ? place.left : place.right;
  }
  place = new TreeNode(val);
  return root;
}
