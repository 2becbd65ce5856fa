// Your methods give the right results, but the trie holds whole keys, which wastes the room that it is meant to
// save. The letters on the way down to a node already spell its key. Could `entries` collect them as it goes?
interface MapNode {
  children: Map<string, MapNode>;
  value?: number;
  key?: string;
}

export class TrieMap {
  root: MapNode = { children: new Map() };

  set(key: string, n: number): void {
    let node = this.root;
    for (const letter of key) {
      if (!node.children.has(letter)) node.children.set(letter, { children: new Map() });
      node = node.children.get(letter)!;
    }
    node.value = n;
    node.key = key;
  }

  get(key: string): number | undefined {
    let node: MapNode | undefined = this.root;
    for (const letter of key) node = node?.children.get(letter);
    return node?.value;
  }

  entries(): [string, number][] {
    const found: [string, number][] = [];
    function collect(node: MapNode): void {
      if (node.value !== undefined) found.push([node.key!, node.value]);
      for (const child of node.children.values()) collect(child);
    }
    collect(this.root);
    return found;
  }
}
