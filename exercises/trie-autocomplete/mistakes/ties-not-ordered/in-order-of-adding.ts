export class Autocomplete {
  #uses = new Map<string, number>();
  #byPrefix = new Map<string, Set<string>>();

  add(word: string): void {
    this.#uses.set(word, (this.#uses.get(word) ?? 0) + 1);
    for (let length = 0; length <= word.length; length++) {
      const prefix = word.slice(0, length);
      this.#byPrefix.set(prefix, (this.#byPrefix.get(prefix) ?? new Set<string>()).add(word));
    }
  }

  suggest(prefix: string, k: number): string[] {
    const words = [...(this.#byPrefix.get(prefix) ?? [])];
    return words.sort((a, b) => this.#uses.get(b)! - this.#uses.get(a)!).slice(0, k);
  }
}
