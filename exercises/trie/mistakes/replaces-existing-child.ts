// Inserting a word makes you lose earlier words that begin with the same letter. When a node already has a child
// for a letter, what happens to that child, and to everything below it?
export class Trie {
  private root = new TrieNode();

  insert(word: string): void {
    let node = this.root;
    for (const letter of word) {
      node.children.set(letter, new TrieNode());
      node = node.children.get(letter)!;
    }
    node.isWord = true;
  }

  search(word: string): boolean {
    return this.find(word)?.isWord ?? false;
  }

  startsWith(prefix: string): boolean {
    return this.find(prefix) !== undefined;
  }

  private find(prefix: string): TrieNode | undefined {
    let node: TrieNode | undefined = this.root;
    for (const letter of prefix) node = node?.children.get(letter);
    return node;
  }
}
