export function words(root: TrieNode): string[] {
  const found: string[] = [];
  collect(root, '', found);
  return found;
}

function collect(node: TrieNode, prefix: string, found: string[]): void {
  if (node.isWord) {
    found.push(prefix);
    return;
  }
  for (const [letter, child] of node.children) {
    collect(child, prefix + letter, found);
  }
}
