// Your tree is right, but you read far too many nodes to find the free place. All complete trees of one size have the
// same shape, so size alone decides the way down. Try numbering the places level by level, starting from 1.
export function appendComplete(root: TreeNode | null, size: number, val: number): TreeNode {
  if (root === null) return new TreeNode(val);
  const queue = [root];
  for (const { left, right } of queue) {
    if (left === null || right === null) break;
    queue.push(left, right);
  }
  const parent = queue[(size - 1) >> 1];
  parent[parent.left ? 'right' : 'left'] = new TreeNode(val);
  return root;
}
