// Your height is one too small: you count the links on the longest way down, and the task counts its nodes. What
// should a tree of a single node give?
export function maxDepth(root: NaryNode | null): number {
  if (root === null) return 0;
  return Math.max(0, ...root.children.map((child) => 1 + maxDepth(child)));
}
