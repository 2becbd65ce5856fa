// You find only the words that end at a node with no children. A word can also end half-way down a branch, as "tea"
// does on the way to "team". What tells you that a word ends at a node?
export function words(root: TrieNode): string[] {
  const found: string[] = [];
  collect(root, '', found);
  return found;
}

function collect(node: TrieNode, prefix: string, found: string[]): void {
  if (node.isWord && node.children.size === 0) found.push(prefix);
  for (const [letter, child] of node.children) collect(child, prefix + letter, found);
}
