// Only the empty tree goes wrong. There the root is null, which is not a node and makes no level. Follow your first
// few lines with that root: what should the array of levels hold?
export function levelOrder(root: TreeNode | null): number[][] {
  const levels: number[][] = [];
  const queue = [root!];
  while (queue.length > 0) {
    const level: number[] = [];
    const size = queue.length;
    for (let i = 0; i < size; i++) {
      const node = queue.shift()!;
      level.push(node.val);
      if (node.left) queue.push(node.left);
      if (node.right) queue.push(node.right);
    }
    levels.push(level);
  }
  return levels;
}
