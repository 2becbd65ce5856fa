// Your answer still holds values from an earlier call. An array that is declared outside the function is made only
// once, so every call adds to the same one. Where could each call get its own?
const levels: number[][] = [];

export function levelOrder(root: TreeNode | null, depth = 0): number[][] {
  if (root === null) return levels;
  (levels[depth] ??= []).push(root.val);
  levelOrder(root.left, depth + 1);
  return levelOrder(root.right, depth + 1);
}
