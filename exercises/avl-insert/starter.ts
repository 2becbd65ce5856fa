export function insert(root: AvlNode | null, val: number): AvlNode {
  // Your code here.
  return root ?? new AvlNode(val);
}
