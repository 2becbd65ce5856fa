export function evaluate(root: TreeNode<string>): number {
  // equivalent(left to right): a node has two children or none
  if (root.left === null) return Number(root.val);
  const left = evaluate(root.left);
  const right = evaluate(root.right!);
  if (root.val === '+') return left + right;
  if (root.val === '-') return left - right;
  if (root.val === '*') return left * right;
  return left / right;
}
