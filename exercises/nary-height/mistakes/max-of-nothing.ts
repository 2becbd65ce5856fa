// Your code goes wrong at a leaf, where it asks for the largest of no heights at all. `Math.max()` of nothing is
// -Infinity, and `reduce` on an empty array needs a value to start from. How tall is what lies below a leaf?
export function maxDepth(root: NaryNode | null): number {
  if (root === null) return 0;
  return 1 + Math.max(...root.children.map(maxDepth));
}
