export function serialize(root: TreeNode | null): string {
  // Your code here.
  return '';
}

export function deserialize(text: string): TreeNode | null {
  // Your code here.
  return null;
}
