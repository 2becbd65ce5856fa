export function insertWithParent(root: ParentNode | null, val: number): ParentNode {
  // Your code here.
  return root ?? new ParentNode();
}
