export function appendComplete(root: TreeNode | null, size: number, val: number): TreeNode {
  const above = new TreeNode(0, null, root);
  let node = above;
  for (const digit of (size + 1).toString(2)) {
    node = node[digit === '0' ? 'left' : 'right'] ??= new TreeNode(val);
  }
  return above.right!;
}
