// Newer nodes jump ahead of those that were waiting, as they do when they come off a stack. Level order needs
// a queue: nodes join at one end of the array and leave at the other.
export function levelOrder(root: TreeNode | null): number[][] {
  if (root === null) return [];
  const levels: number[][] = [];
  const queue = [root];
  while (queue.length > 0) {
    const level: number[] = [];
    const size = queue.length;
    for (let i = 0; i < size; i++) {
      const node = queue.pop()!;
      level.push(node.val);
      if (node.left) queue.push(node.left);
      if (node.right) queue.push(node.right);
    }
    levels.push(level);
  }
  return levels;
}
