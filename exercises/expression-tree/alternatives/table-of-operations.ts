const operations: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
};

export function evaluate({ val, left, right }: TreeNode<string>): number {
  return val in operations ? operations[val](evaluate(left!), evaluate(right!)) : parseInt(val, 10);
}
