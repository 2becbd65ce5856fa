export function lastNode(root: TreeNode | null): TreeNode | null {
  let last: TreeNode | null = null;
  const queue = root ? [root] : [];
  while (queue.length > 0) {
    last = queue.shift()!;
    if (last.left) queue.push(last.left);
    if (last.right) queue.push(last.right);
  }
  return last;
}
