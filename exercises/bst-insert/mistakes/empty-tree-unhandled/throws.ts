export function insertIntoBST(root: TreeNode | null, val: number): TreeNode | null {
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
