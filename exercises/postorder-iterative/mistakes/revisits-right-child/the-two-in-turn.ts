export function postorderTraversal(root: TreeNode | null): number[] {
  const values: number[] = [];
  const path = root ? [root] : [];
  for (let finished: TreeNode | undefined; path.length > 0;) {
    const { val, left, right } = path.at(-1)!;
    const next = [left, right].find((child) => child && child !== finished);
    if (next) path.push(next);
    else {
      values.push(val);
      finished = path.pop();
    }
  }
  return values;
}
