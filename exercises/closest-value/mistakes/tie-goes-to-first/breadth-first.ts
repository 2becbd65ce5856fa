export function closestValue(root: TreeNode | null, target: number): number | null {
  const nodes = root ? [root] : [];
  for (const { left, right } of nodes) nodes.push(...[left, right].filter((child) => child !== null));
  return nodes.sort((a, b) => Math.abs(a.val - target) - Math.abs(b.val - target))[0]?.val ?? null;
}
