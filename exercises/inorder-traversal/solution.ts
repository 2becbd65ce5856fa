export function inorderTraversal(root: TreeNode | null): number[] {
  const values: number[] = [];
  function visit(node: TreeNode | null): void {
    if (node === null) return;
    visit(node.left);
    values.push(node.val);
    visit(node.right);
  }
  visit(root);
  return values;
}
