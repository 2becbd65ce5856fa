export function deleteNode(root: TreeNode | null, key: number): TreeNode | null {
  // Your code goes here.
  return root;
}
