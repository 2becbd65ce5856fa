// A character such as "🌳" takes two steps in your trie instead of one. Indexing a string, or `split("")`, gives
// 16-bit units, and such a character is made of two of them. Which ways of going over a string give whole code
// points?
interface MapNode {
  children: Map<string, MapNode>;
  value?: number;
}

export class TrieMap {
  root: MapNode = { children: new Map() };

  set(key: string, n: number): void {
    let node = this.root;
    for (const letter of key.split('')) {
      if (!node.children.has(letter)) node.children.set(letter, { children: new Map() });
      node = node.children.get(letter)!;
    }
    node.value = n;
  }

  get(key: string): number | undefined {
    let node: MapNode | undefined = this.root;
    for (const letter of key.split('')) node = node?.children.get(letter);
    return node?.value;
  }

  entries(): [string, number][] {
    const found: [string, number][] = [];
    function collect(node: MapNode, prefix: string): void {
      if (node.value !== undefined) found.push([prefix, node.value]);
      for (const [letter, child] of node.children) collect(child, prefix + letter);
    }
    collect(this.root, '');
    return found;
  }
}
