export function words(root: TrieNode): string[] {
  const found: string[] = [];
  collect(root, '', found);
  return found;
}

function collect(node: TrieNode, prefix: string, found: string[]): void {
  if (node.isWord) found.push(prefix);
  for (const [letter, child] of node.children) {
    prefix += letter;
    collect(child, prefix, found);
  }
}
