// You break ties in dictionary order, as `localeCompare` does, where capitals and small letters are mixed. The task
// asks for the order of `<`, in which every capital comes before every small letter.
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
    if (node) collect(node, prefix, matches);
    matches.sort((a, b) => b.count - a.count || (a.word.toLowerCase() < b.word.toLowerCase() ? -1 : 1));
    return matches.slice(0, k).map(({ word }) => word);
  }
}

function collect(node: CountNode, word: string, matches: Match[]): void {
  if (node.count > 0) matches.push({ word, count: node.count });
  for (const [letter, child] of node.children) collect(child, word + letter, matches);
}
