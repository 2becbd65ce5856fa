// Letters from one branch turn up in the words of the next. You add a child's letter to the prefix, and it is still
// there when the next child's turn comes. Each child should start from its parent's prefix.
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
