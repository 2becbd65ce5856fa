// Your code fails only on the empty tree. There is no node to hang the new one from, so what should be
// returned?
export function insertIntoBST(root: TreeNode | null, val: number): TreeNode | null {
  if (root === null) return null;
  let node = root;
  for (;;) {
    const side = val < node.val ? 'left' : 'right';
    const child = node[side];
    if (child === null) {
      node[side] = new TreeNode(val);
      return root;
    }
    node = child;
  }
}
