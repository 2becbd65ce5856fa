// A key whose number is 0 gets lost. In a condition, 0 counts as false just as `undefined` does, so a test for "no
// value here" also throws away a stored 0.
interface MapNode {
  children: Map<string, MapNode>;
  value?: number;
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
  }

  get(key: string): number | undefined {
    let node: MapNode | undefined = this.root;
    for (const letter of key) node = node?.children.get(letter);
    return node?.value || undefined;
  }

  entries(): [string, number][] {
    const found: [string, number][] = [];
    function collect(node: MapNode, prefix: string): void {
      if (node.value) found.push([prefix, node.value]);
      for (const [letter, child] of node.children) collect(child, prefix + letter);
    }
    collect(this.root, '');
    return found;
  }
}
