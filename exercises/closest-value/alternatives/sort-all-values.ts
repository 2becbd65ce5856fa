function valuesIn(node: TreeNode | null): number[] {
  return node ? [...valuesIn(node.left), node.val, ...valuesIn(node.right)] : [];
}

export function closestValue(root: TreeNode | null, target: number): number | null {
  const nearestFirst = valuesIn(root).sort((a, b) => Math.abs(a - target) - Math.abs(b - target) || a - b);
  return nearestFirst[0] ?? null;
}
