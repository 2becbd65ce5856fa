// Your first call is right, but later ones also return values from earlier calls. The array that you fill is
// made only once, so it is never empty again. Where could it be made so that each call gets its own?
const found: number[] = [];

export function ancestors(node: ParentNode): number[] {
  if (node.parent === null) return found;
  found.push(node.parent.val);
  return ancestors(node.parent);
}
