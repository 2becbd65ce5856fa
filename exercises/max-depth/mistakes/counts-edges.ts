// Your answer is one too small: it is the number of links on the longest way down, and depth here counts the nodes.
// What does your code give for a tree of a single node?
export function maxDepth(root: TreeNode | null): number {
  if (root === null || (root.left === null && root.right === null)) return 0;
  return 1 + Math.max(maxDepth(root.left), maxDepth(root.right));
}
