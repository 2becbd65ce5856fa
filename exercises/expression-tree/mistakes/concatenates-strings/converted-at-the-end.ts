export function evaluate(root: TreeNode<string>): number {
  return Number(worth(root));
}

function worth({ val, left, right }: TreeNode<string>): number {
  if (!left || !right) return val;
  const [a, b] = [worth(left), worth(right)];
  return { '+': a + b, '-': a - b, '*': a * b, '/': a / b }[val];
}
