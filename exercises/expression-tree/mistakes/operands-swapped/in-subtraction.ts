export function evaluate({ val, left, right }: TreeNode<string>): number {
  if (!left || !right) return Number(val);
  const [a, b] = [evaluate(left), evaluate(right)];
  return { '+': a + b, '-': b - a, '*': a * b, '/': a / b }[val]!;
}
