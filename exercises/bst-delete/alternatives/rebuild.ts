function keysOf(node: TreeNode | null): number[] {
  return node ? [...keysOf(node.left), node.val, ...keysOf(node.right)] : [];
}

function build(keys: number[]): TreeNode | null {
  if (keys.length === 0) return null;
  const middle = keys.length >> 1;
  return new TreeNode(keys[middle], build(keys.slice(0, middle)), build(keys.slice(middle + 1)));
}

export function deleteNode(root: TreeNode | null, key: number): TreeNode | null {
  return build(keysOf(root).filter((other) => other !== key));
}
