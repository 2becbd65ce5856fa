export function postorderTraversal(root: TreeNode | null): number[] {
  const values: number[] = [];
  const work: (TreeNode | number | null)[] = [root];
  while (work.length > 0) {
    const item = work.pop();
    if (typeof item === 'number') values.push(item);
    else if (item) work.push(item.val, item.right, item.left);
  }
  return values;
}
