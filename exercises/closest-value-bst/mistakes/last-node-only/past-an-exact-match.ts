export function closestValue(root: TreeNode, target: number): number {
  let node = root;
  while (true) {
    const child = target < node.val ? node.left : node.right;
    if (child === null) break;
    node = child;
  }
  return node.val;
}
