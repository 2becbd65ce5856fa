export function insertIntoBST(root: TreeNode | null, val: number): TreeNode | null {
  let place: TreeNode | null = root;
  while (place !== null) {
    place = val < place.val ? place.left : place.right;
  }
  place = new TreeNode(val);
  return root;
}
