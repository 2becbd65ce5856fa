export function levelOrder(root: TreeNode | null): number[][] {
  const levels: number[][] = [];
  const queue = root ? [root] : [];
  for (let at = 0; at < queue.length;) {
    const level: number[] = [];
    for (; at < queue.length; at++) {
      const { val, left, right } = queue[at];
      level.push(val);
      queue.push(...[left, right].filter((child) => child !== null));
    }
    levels.push(level);
  }
  return levels;
}
