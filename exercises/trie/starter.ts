export class Trie {
  insert(word: string): void {
    // Your code here.
  }

  search(word: string): boolean {
    return false;
  }

  startsWith(prefix: string): boolean {
    return false;
  }
}
