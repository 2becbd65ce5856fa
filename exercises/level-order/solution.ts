export function levelOrder(root: TreeNode | null): number[][] {
  if (root === null) return [];
  const levels: number[][] = [];
  const queue = [root];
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
