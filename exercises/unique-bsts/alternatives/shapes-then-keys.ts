function numbered(shape: TreeNode | null, counter = { next: 1 }): TreeNode | null {
  if (shape === null) return null;
  const left = numbered(shape.left, counter);
  return new TreeNode(counter.next++, left, numbered(shape.right, counter));
}

export function generateTrees(n: number): (TreeNode | null)[] {
  const shapes: (TreeNode | null)[][] = [[null]];
  for (let size = 1; size <= n; size++) {
    shapes[size] = shapes.flatMap((lefts, onLeft) =>
      lefts.flatMap((left) => shapes[size - 1 - onLeft].map((right) => new TreeNode(0, left, right))),
    );
  }
  return shapes[n].map((shape) => numbered(shape));
}
