// Your values come in the right order, but the levels are cut in the wrong places. The queue's length changes while you
// work through a level, as nodes leave and children join. At what moment does it hold exactly one level?
export function levelOrder(root: TreeNode | null): number[][] {
  if (root === null) return [];
  const levels: number[][] = [];
  const queue = [root];
  while (queue.length > 0) {
    const level: number[] = [];
    for (let i = 0; i < queue.length; i++) {
      const node = queue.shift()!;
      level.push(node.val);
      if (node.left) queue.push(node.left);
      if (node.right) queue.push(node.right);
    }
    levels.push(level);
  }
  return levels;
}
