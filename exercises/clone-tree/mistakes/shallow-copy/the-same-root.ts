export function cloneTree(root: TreeNode | null): TreeNode | null {
  const copy = root;
  return copy;
}
