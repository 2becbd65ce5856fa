export function evaluate(root: TreeNode<string>): number {
  const nodes = [root];
  for (const { left, right } of nodes) if (left && right) nodes.push(left, right);

  const worth = new Map<TreeNode<string> | null, number>();
  for (const node of nodes.reverse()) {
    const [a, b] = [worth.get(node.left)!, worth.get(node.right)!];
    worth.set(node, { '+': a + b, '-': a - b, '*': a * b, '/': a / b }[node.val] ?? Number(node.val));
  }
  return worth.get(root)!;
}
