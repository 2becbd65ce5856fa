// When the prefix is a whole word, you leave it out. A word begins with itself, so look at the node where the
// prefix ends, and not only at the nodes below it.
class CountNode {
  children = new Map<string, CountNode>();
  count = 0;
}

interface Match {
  word: string;
  count: number;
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
    const matches: Match[] = [];
    for (const [letter, child] of node?.children ?? []) collect(child, prefix + letter, matches);
    matches.sort((a, b) => b.count - a.count || (a.word < b.word ? -1 : 1));
    return matches.slice(0, k).map(({ word }) => word);
  }
}

function collect(node: CountNode, word: string, matches: Match[]): void {
  if (node.count > 0) matches.push({ word, count: node.count });
  for (const [letter, child] of node.children) collect(child, word + letter, matches);
}
