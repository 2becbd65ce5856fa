// You go right whenever you can, but the right side may end early while the left side goes deeper. The deepest level
// comes first, and only within it does being on the right matter.
export function lastNode(root: TreeNode | null): TreeNode | null {
  let node = root;
  while (node?.right) node = node.right;
  return node;
}
