// A key of 0 is read as a missing child. How do you tell the mark from a number?
export function serialize(root: TreeNode | null): string {
  if (root === null) return '#';
  return `${root.val},${serialize(root.left)},${serialize(root.right)}`;
}

export function deserialize(text: string): TreeNode | null {
  const parts = text.split(',');
  let next = 0;

  function read(): TreeNode | null {
    const part = parts[next++];
    if (!Number(part)) return null;
    const node = new TreeNode(Number(part));
    node.left = read();
    node.right = read();
    return node;
  }

  return read();
}
