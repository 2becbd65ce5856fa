// You store how far each node is from the root, which is its depth. Its height looks the other way, down to its
// furthest leaf. What must you know about a node's children before you can fill in its own height?
export function setHeights(root: TrieNode): void {
  visit(root, 1);
}

function visit(node: TrieNode, depth: number): void {
  node.height = depth;
  for (const child of node.children.values()) visit(child, depth + 1);
}
