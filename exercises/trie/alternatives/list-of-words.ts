export class Trie {
  private words: string[] = [];

  insert(word: string): void {
    this.words.push(word);
  }

  search(word: string): boolean {
    return this.words.some((stored) => stored === word);
  }

  startsWith(prefix: string): boolean {
    return this.words.some((stored) => stored.startsWith(prefix));
  }
}
