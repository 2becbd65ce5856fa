function heightOf(node: TrieNode): number {
  return [...node.children.values()].reduce((most, child) => Math.max(most, 1 + heightOf(child)), 1);
}

export function setHeights(root: TrieNode): void {
  root.height = heightOf(root);
  root.children.forEach((child) => setHeights(child));
}
