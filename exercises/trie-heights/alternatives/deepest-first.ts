export function setHeights(root: TrieNode): void {
  const nodes = [root];
  for (const node of nodes) nodes.push(...node.children.values());
  for (const node of nodes.reverse()) {
    node.height = 1 + Math.max(0, ...Array.from(node.children.values(), (child) => child.height));
  }
}
