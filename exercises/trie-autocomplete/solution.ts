class CountNode {
  children = new Map<string, CountNode>();
  count = 0;
}

export class Autocomplete {
  private root = new CountNode();

  add(word: string): void {
    let node = this.root;
    for (const letter of word) {
      if (!node.children.has(letter)) node.children.set(letter, new CountNode());
      node = node.children.get(letter)!;
    }
    node.count++;
  }

  suggest(prefix: string, k: number): string[] {
    let node: CountNode | undefined = this.root;
    for (const letter of prefix) node = node?.children.get(letter);
    const counts = new Map<string, number>();
    if (node) collect(node, prefix, counts);
    // Sorting is stable, so words with equal counts stay in the order of the first sort.
    const words = [...counts.keys()].sort();
    return words.sort((a, b) => counts.get(b)! - counts.get(a)!).slice(0, k);
  }
}

function collect(node: CountNode, word: string, counts: Map<string, number>): void {
  if (node.count > 0) counts.set(word, node.count);
  for (const [letter, child] of node.children) collect(child, word + letter, counts);
}
