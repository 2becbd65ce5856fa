const slotOf = (text: string): number => text.charCodeAt(0) - 'a'.charCodeAt(0);

export class Trie {
  #next: (Trie | null)[] = new Array(26).fill(null);
  #endsWord = false;

  insert(word: string): void {
    if (word === '') this.#endsWord = true;
    else (this.#next[slotOf(word)] ??= new Trie()).insert(word.slice(1));
  }

  search(word: string): boolean {
    return word === '' ? this.#endsWord : (this.#next[slotOf(word)]?.search(word.slice(1)) ?? false);
  }

  startsWith(prefix: string): boolean {
    return prefix === '' || (this.#next[slotOf(prefix)]?.startsWith(prefix.slice(1)) ?? false);
  }
}
