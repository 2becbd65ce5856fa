// The values of the leaves are still strings when you use them. With - * and / JavaScript turns strings into numbers
// for you, but + joins them: "1" + "2" is "12". Where should a leaf become a number?
export function evaluate(root: TreeNode<string>): number {
  if (root.left === null) return root.val;
  const left = evaluate(root.left);
  const right = evaluate(root.right!);
  if (root.val === '+') return left + right;
  if (root.val === '-') return left - right;
  if (root.val === '*') return left * right;
  return left / right;
}
