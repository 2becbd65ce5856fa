export function maxDepth(root: NaryNode | null): number {
  let height = 0;
  for (let level = root ? [root] : []; level.length > 0; level = level.flatMap((node) => node.children))
    height++;
  return height;
}
