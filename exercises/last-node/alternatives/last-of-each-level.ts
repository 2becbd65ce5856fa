export function lastNode(root: TreeNode | null): TreeNode | null {
  const lastAt: TreeNode[] = [];
  function visit(node: TreeNode | null, depth: number): void {
    if (node === null) return;
    lastAt[depth] = node;
    visit(node.left, depth + 1);
    visit(node.right, depth + 1);
  }
  visit(root, 0);
  return lastAt.at(-1) ?? null;
}
