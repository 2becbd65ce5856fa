// Letters that were stored in one place turn up in another, because several nodes, or several tries, use the very
// same children. Assigning an object does not copy it. Is a new one made for each node and for each trie?
const noChildren = new Map<string, TrieNode>();

function emptyNode(): TrieNode {
  return { children: noChildren, isWord: false, height: 0 };
}

export class Trie {
  private root = emptyNode();

  insert(word: string): void {
    let node = this.root;
    for (const letter of word) {
      if (!node.children.has(letter)) node.children.set(letter, emptyNode());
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
