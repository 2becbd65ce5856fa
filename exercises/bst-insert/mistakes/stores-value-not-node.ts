// You find the right place, but put the bare number there. A left or right link must lead to a node, which
// holds the value and has links of its own.
export function insertIntoBST(root: TreeNode | null, val: number): TreeNode | null {
  if (root === null) return new TreeNode(val);
  let node = root;
  for (;;) {
    const side = val < node.val ? 'left' : 'right';
    const child = node[side];
    if (child === null) {
      node[side] = val;
      return root;
    }
    node = child;
  }
}
