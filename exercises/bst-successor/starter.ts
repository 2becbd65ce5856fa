export function successor(node: ParentNode): ParentNode | null {
  // Your code here.
  return node;
}
