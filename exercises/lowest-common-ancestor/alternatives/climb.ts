export function lowestCommonAncestor(root: TreeNode, p: TreeNode, q: TreeNode): TreeNode {
  const parents = new Map<TreeNode, TreeNode | null>([[root, null]]);
  for (const [node] of parents)
    for (const child of [node.left, node.right]) if (child) parents.set(child, node);
  const aboveP = new Set<TreeNode>();
  for (let node: TreeNode | null = p; node; node = parents.get(node)!) aboveP.add(node);
  while (!aboveP.has(q)) q = parents.get(q)!;
  return q;
}
