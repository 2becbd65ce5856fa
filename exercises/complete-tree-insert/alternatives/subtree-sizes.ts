export function appendComplete(root: TreeNode | null, size: number, val: number): TreeNode {
  if (root === null) return new TreeNode(val);
  const half = 2 ** (Math.floor(Math.log2(size + 1)) - 1);
  const onLastLevel = size + 1 - 2 * half;
  return onLastLevel < half
    ? new TreeNode(root.val, appendComplete(root.left, size - half, val), root.right)
    : new TreeNode(root.val, root.left, appendComplete(root.right, size - 2 * half, val));
}
