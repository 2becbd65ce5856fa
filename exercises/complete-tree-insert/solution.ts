export function appendComplete(root: TreeNode | null, size: number, val: number): TreeNode {
  const added = new TreeNode(val);
  if (root === null) return added;
  // Number the places from 1, level by level. The children of place p are then 2p and 2p + 1.
  const nodeAt = (place: number): TreeNode => {
    if (place === 1) return root;
    const parent = nodeAt(Math.floor(place / 2));
    return place % 2 === 0 ? parent.left! : parent.right!;
  };
  const parent = nodeAt(Math.ceil(size / 2));
  if (parent.left === null) parent.left = added;
  else parent.right = added;
  return root;
}
