export function levelOrder(root: TreeNode | null): number[][] {
  const levels: number[][] = [];
  const waiting = root ? [root] : [];
  while (waiting.length > 0) {
    levels.push(
      Array.from({ length: waiting.length }, () => {
        const { val, left, right } = waiting.pop()!;
        waiting.push(...[right, left].filter((child) => child !== null));
        return val;
      }),
    );
  }
  return levels;
}
