export function cloneTree(root: TreeNode | null): TreeNode | null {
  if (root === null) return null;
  const copies = [{ ...root }];
  for (const copy of copies) {
    if (copy.left) copies.push((copy.left = { ...copy.left }));
    if (copy.right) copies.push((copy.right = { ...copy.right }));
  }
  return copies[0];
}
