// You find the right number of words, but they have lost letters. A node does not know the way that led to it, so
// each step down has to carry along all the letters so far, and add one.
export function words(root: TrieNode): string[] {
  const found: string[] = [];
  collect(root, '', found);
  return found;
}

function collect(node: TrieNode, prefix: string, found: string[]): void {
  if (node.isWord) found.push(prefix);
  for (const [letter, child] of node.children) collect(child, letter, found);
}
