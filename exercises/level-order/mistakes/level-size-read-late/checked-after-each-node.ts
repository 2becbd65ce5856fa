export function levelOrder(root: TreeNode | null): number[][] {
  const levels: number[][] = [];
  const queue = [root];
  while (queue.length > 0) {
    const level: number[] = [];
    for (let taken = 0; taken < queue.length; taken++) {
      const node = queue.shift();
      if (!node) continue;
      level.push(node.val);
      queue.push(node.left, node.right);
    }
    if (level.length > 0) levels.push(level);
  }
  return levels;
}
