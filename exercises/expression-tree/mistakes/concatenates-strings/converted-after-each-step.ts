export function evaluate(root: TreeNode<string>): number {
  if (!root.left || !root.right) return Number(root.val);
  const [a, b] = [root.left, root.right].map((child) => (child.left ? evaluate(child) : child.val));
  return Number({ '+': a + b, '-': a - b, '*': a * b, '/': a / b }[root.val]);
}
