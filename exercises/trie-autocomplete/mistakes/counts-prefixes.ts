// Adding a word also counts for the shorter strings that it begins with, so "tea" gains from every "team". Which
// one node on the way down stands for the word that was added?
class CountNode {
  children = new Map<string, CountNode>();
  count = 0;
  isWord = false;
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
      node.count += 1;
    }
    node.isWord = true;
  }

  suggest(prefix: string, k: number): string[] {
    let node: CountNode | undefined = this.root;
    for (const letter of prefix) node = node?.children.get(letter);
    const matches: Match[] = [];
    if (node) collect(node, prefix, matches);
    matches.sort((a, b) => b.count - a.count || (a.word < b.word ? -1 : 1));
    return matches.slice(0, k).map(({ word }) => word);
  }
}

function collect(node: CountNode, word: string, matches: Match[]): void {
  if (node.isWord) matches.push({ word, count: node.count });
  for (const [letter, child] of node.children) collect(child, word + letter, matches);
}
