// You keep going below the depth that was asked for, though nothing down there belongs in the answer. Once you are at
// that depth, is there any reason to look at a node's children?
export function valuesAtDepth(root: TreeNode | null, depth: number): number[] {
  if (root === null) return [];
  const below = [root.left, root.right].flatMap((child) => valuesAtDepth(child, depth - 1));
  return depth === 0 ? [root.val, ...below] : below;
}
