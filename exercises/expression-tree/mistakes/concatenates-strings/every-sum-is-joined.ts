export function evaluate({ val, left, right }: TreeNode<string>): number {
  if (!left || !right) return Number(val);
  const [a, b] = [left, right].map((child) => String(evaluate(child)));
  return Number({ '+': a + b, '-': a - b, '*': a * b, '/': a / b }[val]);
}
