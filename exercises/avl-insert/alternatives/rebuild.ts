function valuesOf(node: AvlNode | null): number[] {
  return node ? [...valuesOf(node.left), node.val, ...valuesOf(node.right)] : [];
}

function treeOf(values: number[]): AvlNode | null {
  if (values.length === 0) return null;
  const middle = values.length >> 1;
  const left = treeOf(values.slice(0, middle));
  return new AvlNode(values[middle], left, treeOf(values.slice(middle + 1)), 1 + (left?.height ?? 0));
}

export function insert(root: AvlNode | null, val: number): AvlNode {
  return treeOf([...valuesOf(root), val].sort((a, b) => a - b))!;
}
