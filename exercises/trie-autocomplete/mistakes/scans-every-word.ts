// Your suggestions are right, but they take too many steps when there are many words, as happens when each call goes
// through all of them. How could you store the words so that a prefix leads you straight to those that begin with it?
export class Autocomplete {
  private counts = new Map<string, number>();

  add(word: string): void {
    this.counts.set(word, (this.counts.get(word) ?? 0) + 1);
  }

  suggest(prefix: string, k: number): string[] {
    return [...this.counts]
      .filter(([word]) => word.startsWith(prefix))
      .sort(([a, countOfA], [b, countOfB]) => countOfB - countOfA || (a < b ? -1 : 1))
      .slice(0, k)
      .map(([word]) => word);
  }
}
