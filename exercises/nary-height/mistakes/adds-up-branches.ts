// You count every node of the tree, so branches that lie side by side add up. The height follows just one way down:
// which child should decide it?
export function maxDepth(root: NaryNode | null): number {
  if (root === null) return 0;
  let below = 0;
  for (const child of root.children) below += maxDepth(child);
  return below + 1;
}
