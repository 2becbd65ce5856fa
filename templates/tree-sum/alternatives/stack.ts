export function treeSum(root: TreeNode | null): number {
  let sum = 0;
  const stack = [root];
  while (stack.length > 0) {
    const node = stack.pop();
    if (!node) continue;
    sum += node.val;
    stack.push(node.left, node.right);
  }
  return sum;
}
