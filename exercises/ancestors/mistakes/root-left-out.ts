// The root is missing from your answer. It has no parent of its own, but it is still an ancestor of every
// other node. Look at when you stop climbing.
export function ancestors(node: ParentNode): number[] {
  const values: number[] = [];
  for (let above = node.parent; above !== null && above.parent !== null; above = above.parent)
    values.push(above.val);
  return values;
}
