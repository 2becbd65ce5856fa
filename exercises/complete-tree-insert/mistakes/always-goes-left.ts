// On your way down you always turn left, but the free place can be under a right child too. Number the places level by
// level, starting from 1. What does the new place's number tell you about the turns that lead to it?
export function appendComplete(root: TreeNode | null, size: number, val: number): TreeNode {
  if (root === null) return new TreeNode(val);
  let node = root;
  while (node.left && node.right) node = node.left;
  if (node.left === null) node.left = new TreeNode(val);
  else node.right = new TreeNode(val);
  return root;
}
