// Your code never ends on some trees. One way for that to happen is to come back up to a node, and go down
// again into a child that is already finished. How can you tell arriving at a node for the first time from
// returning to it?
export function postorderTraversal(root: TreeNode | null): number[] {
  const values: number[] = [];
  const above: TreeNode[] = [];
  let node = root;
  while (node || above.length > 0) {
    for (; node; node = node.left) above.push(node);
    const top = above.at(-1)!;
    if (top.right) {
      node = top.right;
    } else {
      values.push(top.val);
      above.pop();
    }
  }
  return values;
}
