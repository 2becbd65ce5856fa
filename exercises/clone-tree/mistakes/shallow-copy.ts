// Your tree looks right, but it still uses nodes of the original. Assigning a node, or spreading its parent, copies
// only the link to it. Every node, all the way down on both sides, needs a new node of its own.
export function cloneTree(root: TreeNode | null): TreeNode | null {
  if (root === null) return null;
  return new TreeNode(root.val, root.left, root.right);
}
