// You go down the right way, but return the value of the node where the path ends. The closest value is
// somewhere on that path, and it may be one that you passed higher up.
export function closestValue(root: TreeNode, target: number): number {
  let node = root;
  while (node.val !== target) {
    const child = target < node.val ? node.left : node.right;
    if (child === null) break;
    node = child;
  }
  return node.val;
}
