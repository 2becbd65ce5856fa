export function* depthFirst(root: NaryNode | null): Iterable<number> {
  // Your code here.
}
