export function cloneTree(root: TreeNode | null): TreeNode | null {
  const copies = new Map<TreeNode | null, TreeNode>();
  for (const stack = [root]; stack.length > 0;) {
    const node = stack.pop();
    if (!node) continue;
    copies.set(node, new TreeNode(node.val));
    stack.push(node.left, node.right);
  }
  for (const [node, copy] of copies) {
    copy.left = copies.get(node!.left) ?? null;
    copy.right = copies.get(node!.right) ?? null;
  }
  return copies.get(root) ?? null;
}
