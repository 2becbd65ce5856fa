export function* breadthFirst(root: NaryNode | null): Iterable<number> {
  // Your code here.
}
