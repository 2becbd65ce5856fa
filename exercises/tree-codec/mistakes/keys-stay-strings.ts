// The keys come back as strings. What does `split` give you, and what did the tree hold?
export function serialize(root: TreeNode | null): string {
  if (root === null) return '#';
  return `${root.val},${serialize(root.left)},${serialize(root.right)}`;
}

export function deserialize(text: string): TreeNode | null {
  const parts = text.split(',');
  let next = 0;

  function read(): TreeNode | null {
    const part = parts[next++];
    if (part === '#') return null;
    const node = new TreeNode(part as unknown as number);
    node.left = read();
    node.right = read();
    return node;
  }

  return read();
}
