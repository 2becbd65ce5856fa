export function words(root: TrieNode): string[] {
  const found: string[] = [];
  collect(root, [], found);
  return found;
}

function collect(node: TrieNode, path: string[], found: string[]): void {
  if (node.isWord) found.push(path.join(''));
  for (const [letter, child] of node.children) {
    path.push(letter);
    collect(child, path, found);
  }
}
