// You return only a part of the tree, from the new node or from its parent down. The caller needs the root of
// the whole tree, so keep hold of it while you go down.
export function insertIntoBST(root: TreeNode | null, val: number): TreeNode | null {
  if (root === null) return new TreeNode(val);
  let node = root;
  for (;;) {
    const side = val < node.val ? 'left' : 'right';
    const child = node[side];
    if (child === null) {
      node[side] = new TreeNode(val);
      return node[side];
    }
    node = child;
  }
}
