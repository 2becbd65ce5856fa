// The two sides of an operator are the wrong way round. That does not show with + and *, but 5 - 3 is not 3 - 5, and
// 6 / 2 is not 2 / 6. Which child's result do you use first? A stack gives them back in reverse.
export function evaluate(root: TreeNode<string>): number {
  if (root.left === null) return Number(root.val);
  const left = evaluate(root.left);
  const right = evaluate(root.right!);
  if (root.val === '+') return left + right;
  if (root.val === '-') return right - left;
  if (root.val === '*') return left * right;
  return right / left;
}
