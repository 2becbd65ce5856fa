export function setHeights(root: TrieNode): void {
  visit(root, 0);
}

function visit(node: TrieNode, depth: number): void {
  node.height = depth;
  for (const child of node.children.values()) visit(child, depth + 1);
}
