let deepest = 0;

export function maxDepth(root: TreeNode | null, depth = 1): number {
  if (root === null) return 0;
  if (depth > deepest) deepest = depth;
  for (const child of [root.left, root.right]) maxDepth(child, depth + 1);
  return deepest;
}
