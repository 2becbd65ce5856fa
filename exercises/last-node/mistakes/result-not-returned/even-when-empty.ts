export function lastNode(root: TreeNode | null): TreeNode | null {
  const nodes = root ? [root] : [];
  for (const node of nodes) nodes.push(...[node.left, node.right].filter((child) => child !== null));
}
