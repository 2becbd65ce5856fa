// The root gets the right height, but the nodes below it keep their 0. Working out a height does not store it: every
// node's own field has to be set.
export function setHeights(root: TrieNode): void {
  root.height = heightOf(root);
}

function heightOf(node: TrieNode): number {
  return 1 + Math.max(0, ...[...node.children.values()].map(heightOf));
}
